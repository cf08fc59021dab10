package io.fedit.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final int STEPS = 10_001;

  private static final class Climber extends Plugin implements Editor {
    @Override
    protected void configure() {
      bindEditor("climber").toInstance(this);
    }

    @Override
    public String description() {
      return "Raises the bound step by step.";
    }

    @Override
    public void edit(Run run) {
      for (int bound = 1; bound <= STEPS; bound++) {
        run.proveBound(bound);
      }
    }
  }

  @Test
  void aLongHistoryIsThinnedButKeepsItsEnds() {
    ProgressLog log = new ProgressLog(note -> {}, List.of());
    Editors.of(new Climber())
        .named("climber")
        .withListener(log)
        .edit(Problem.of(TestGraphs.of(2), Families.cluster()));
    List<Integer> bounds =
        log.history().stream().map(step -> step.lowerBound().intValue()).toList();
    assertThat(bounds).hasSizeBetween(1000, 2000).isSorted().startsWith(1).endsWith(STEPS);
    assertThat(log.status()).isEqualTo("no solution yet, lower bound " + STEPS);
  }

  @Test
  void notesDoNotMixWithTheStatusLine() {
    assertThat(shown(true))
        .isEqualTo("\rbest 7\r      \rnote: x" + System.lineSeparator() + "\rbest 7");
    assertThat(shown(false)).isEqualTo("note: x" + System.lineSeparator());
  }

  @Test
  void theStatusLineIsOverwrittenWithoutBeingBlanked() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true);
    List.of("best 10", "best 10", "best 9").forEach(terminal::showStatus);
    assertThat(err.toString(UTF_8)).isEqualTo("\rbest 10\rbest 9 ");
  }

  private static String shown(boolean interactive) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, interactive);
    terminal.showStatus("best 7");
    terminal.note("x");
    return err.toString(UTF_8);
  }
}
