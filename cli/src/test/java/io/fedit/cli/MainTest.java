package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.cli.internal.command.FeditCommand;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static Set<String> commands() {
    return FeditCommand.parserFor().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelp(String command) {
    assertThat(Cli.run(command, "--help").succeeds().out()).contains("Usage: fedit " + command);
  }

  @Test
  void noArgumentsShowTheCommandsAsAnError() {
    assertThat(Cli.run().exitsWith(2).err()).contains(commands());
  }

  @Test
  void typosGetSuggestions() {
    Cli.run("editros").isRefused("'editros'", "did you mean 'editors'?");
    Cli.run("editors", "--jsno").isRefused("'--jsno'", "did you mean '--json'?");
    Cli.run("editors", "atuo").isRefused("did you mean 'auto'?");
  }

  @Test
  void editorsAreListed() {
    assertThat(Cli.run("editors").succeeds().out()).contains("auto: ");
    assertThat(Cli.run("editors", "auto", "--json").json().at("/editors/0/name").asText())
        .isEqualTo("auto");
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(Cli.run("completion").succeeds().out()).contains(commands()).contains("--plugins");
  }
}
