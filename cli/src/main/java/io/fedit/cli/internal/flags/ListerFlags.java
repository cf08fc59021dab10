package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Family;
import io.fedit.listing.Lister;
import io.fedit.listing.ListingMethod;
import io.fedit.listing.Subgraphs;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The mixin that chooses how subgraphs are listed. */
public final class ListerFlags {
  @Option(
      names = "--lister",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. All but auto, the default, list every copy on a bit matrix.")
  ListingMethod method = ListingMethod.AUTO;

  public boolean isAuto() {
    return method == ListingMethod.AUTO;
  }

  /** Returns what lists the copies to a visitor, or refuses a lister that does not fit. */
  public Consumer<CopyVisitor> listing(Graph graph, Family family) {
    if (isAuto()) {
      return visitor -> Subgraphs.forEach(graph, family, visitor);
    }
    try {
      return Lister.of(family, BitGraph.of(graph), method)::forEach;
    } catch (IllegalArgumentException e) {
      throw new CommandException(e.getMessage() + "; leave out --lister");
    }
  }
}
