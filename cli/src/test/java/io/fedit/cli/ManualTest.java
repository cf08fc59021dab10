package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.cli.internal.command.FeditCommand;
import io.fedit.editing.Editors;
import io.fedit.editing.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps the pages on the command line in step with the declarations. */
class ManualTest {
  private static final Path PAGE = Cli.ROOT.resolve("docs/options.md");
  private static final String UPDATE =
      "mvn -q test -pl cli -am -Dtest=ManualTest -Dsurefire.failIfNoSpecifiedTests=false"
          + " -Dmanual.update";
  private static final String START = "<!-- Generated: " + UPDATE + " -->\n";
  private static final String END = "<!-- End of the generated table. -->";

  @Test
  void theTableOfOptionsIsCurrent() throws IOException {
    String page = Files.readString(PAGE);
    assertThat(page).containsSubsequence(START, END);
    String current =
        page.substring(0, page.indexOf(START))
            + START
            + table()
            + page.substring(page.indexOf(END));
    if (Boolean.getBoolean("manual.update")) {
      Files.writeString(PAGE, current);
    } else {
      assertThat(page)
          .withFailMessage("the options in %s are out of date; run: %s", PAGE, UPDATE)
          .isEqualTo(current);
    }
  }

  @Test
  void everyCommandAndEveryFlagOfEditIsMentioned() throws IOException {
    String page =
        Files.readString(PAGE.resolveSibling("command-line.md"))
            + Files.readString(PAGE.resolveSibling("formats.md"));
    CommandLine parser = FeditCommand.parserFor();
    assertThat(parser.getSubcommands().keySet())
        .allSatisfy(command -> assertThat(page).contains("`" + command + "`"));
    assertThat(parser.getSubcommands().get("edit").getCommandSpec().options())
        .extracting(OptionSpec::longestName)
        .allSatisfy(flag -> assertThat(page).containsPattern(flag + "[ `]"));
  }

  private static String table() {
    StringBuilder table =
        new StringBuilder("\n| option | default | values | meaning |\n| --- | --- | --- | --- |\n");
    Editors editors = Editors.discover();
    for (String name : editors.names()) {
      for (Option<?> option : editors.named(name).editor().options()) {
        table.append(
            "| `%s` | `%s` | %s | %s |\n"
                .formatted(
                    option.key(),
                    option.defaultText(),
                    option.type(),
                    option.help().replace("|", "\\|")));
      }
    }
    return table.append('\n').toString();
  }
}
