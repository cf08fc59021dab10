package io.fedit.cli;

import io.fedit.editing.Editor;
import io.fedit.editing.Option;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.testing.BruteForce;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Binds the editor {@code stub}, which ends in whichever way a test of the command needs. */
public final class StubPlugin extends Plugin {
  enum Acts {
    EXACT,
    DELETE_ALL,
    DELETE_ALL_AND_WAIT,
    NOTHING,
    /** Proves a bound that holds only for solutions within the maximum cost. */
    OVERSHOOT,
    OUT_OF_MEMORY,
    CRASH
  }

  private static final Option<Acts> ACTS = Option.choice("stub.acts", Acts.EXACT, "What it does.");

  /** Makes a folder that {@code --plugins} takes. */
  static Path install(Path folder, Class<? extends Plugin> plugin) {
    try {
      Path services = Files.createDirectories(folder.resolve("META-INF/services"));
      Files.writeString(services.resolve(Plugin.class.getName()), plugin.getName());
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected void configure() {
    bindEditor("stub").toInstance(new Stub());
  }

  /** Binds the same name again. */
  public static final class Rival extends Plugin {
    @Override
    protected void configure() {
      bindEditor("stub").toInstance(new Stub());
    }
  }

  private static final class Stub implements Editor {
    @Override
    public String description() {
      return "Acts as it is told.";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(ACTS);
    }

    @Override
    public Optional<String> objection(Problem problem) {
      return Optional.empty();
    }

    @Override
    public void edit(Run run) {
      switch (run.option(ACTS)) {
        case EXACT -> solve(run);
        case DELETE_ALL -> deleteAll(run);
        case DELETE_ALL_AND_WAIT -> {
          deleteAll(run);
          run.note("waiting");
          while (!run.shouldStop()) {
            LockSupport.parkNanos(1_000_000);
          }
        }
        case NOTHING -> run.count("stub.tries", 3);
        case OVERSHOOT -> run.proveBound(run.bestCost());
        case OUT_OF_MEMORY -> throw new OutOfMemoryError("Java heap space");
        case CRASH -> throw new IllegalStateException("on purpose");
      }
    }

    private static void deleteAll(Run run) {
      Graph graph = run.problem().graph();
      run.offer(Edits.between(graph, Graph.builder(graph.labels()).build()));
      run.proveBound(1);
    }

    private static void solve(Run run) {
      Set<Edits> solutions = BruteForce.solutions(run.problem());
      solutions.forEach(run.problem().isListing() ? run::list : run::offer);
      run.proveBound(BruteForce.optimum(run.problem()));
      run.completeListing();
    }
  }
}
