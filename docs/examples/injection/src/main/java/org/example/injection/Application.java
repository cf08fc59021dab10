package org.example.injection;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Provides;
import io.fedit.editing.EditingPlugin;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.Solver;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.io.GraphFiles;
import io.fedit.listing.Families;
import io.fedit.qtm.QtmPlugin;
import java.nio.file.Path;
import java.util.Arrays;

/** Installs fedit's modules beside its own, so that its classes have a solver injected. */
public final class Application {
  private final Solver solver;

  @Inject
  Application(Solver solver) {
    this.solver = solver;
  }

  public static void main(String[] args) {
    Injector injector = Guice.createInjector(new EditingPlugin(), new QtmPlugin(), new Settings());
    injector.getInstance(Application.class).printCommunities(Path.of(args[0]));
  }

  private void printCommunities(Path file) {
    Instance network = GraphFiles.read(file);
    Partition communities =
        solver.edit(Problem.of(network, Families.quasiThreshold())).communities();
    for (int part = 0; part < communities.count(); part++) {
      System.out.println(
          Arrays.stream(communities.members(part)).mapToObj(network.graph()::label).toList());
    }
  }

  /** The application's own module. */
  static final class Settings extends AbstractModule {
    @Provides
    Solver solver(Editors editors) {
      return editors.named("qtm").withOption("qtm.rounds", "4").withSeed(42);
    }
  }
}
