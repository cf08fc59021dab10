package org.example.embedding;

import io.fedit.editing.Budget;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.listing.Families;
import java.nio.file.Path;
import java.time.Duration;

/** Edits the network in the file that the first argument names. */
public final class FromFile {
  private FromFile() {}

  public static void main(String[] args) {
    Instance network = GraphFiles.read(Path.of(args[0]));
    Problem problem = Problem.of(network, Families.quasiThreshold());
    Result result =
        Editors.discover().named("auto").edit(problem, Budget.of(Duration.ofSeconds(1)));
    System.out.println(result.cost() + " edits, " + result.communities().count() + " communities");
  }
}
