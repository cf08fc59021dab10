package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.cli.internal.command.FeditCommand;
import io.fedit.editing.Editors;
import io.fedit.editing.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
  private static final Pattern EXAMPLE =
      Pattern.compile("```sh\n([^`]*)```\n\n```text\n([^`]*)```");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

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

  /** The commands of a page share a folder, and its samples are taken from the checkout. */
  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/walk-through-network.md", "docs/walk-through-proteins.md"})
  void commandsPrintWhatThePageShows(String page, @TempDir Path folder) throws IOException {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(Cli.ROOT.resolve(page))).results().toList();
    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      String printed = run(example.group(1).replace("\\\n", " ").strip().split(" +", -1), folder);
      assertThat(printed.lines())
          .containsSubsequence(
              example.group(2).lines().filter(line -> !line.matches("[.]{3}|Run:.*")).toList());
    }
  }

  @Test
  void theSampleCertificateHolds(@TempDir Path folder) throws IOException {
    String page = Files.readString(PAGE.resolveSibling("certificates.md"));
    String sample = page.split("```certificate\n", -1)[1].split("```", -1)[0];
    Path path = Files.writeString(folder.resolve("path.txt"), "a b\nb c\nc d\n");
    assertThat(Cli.runWithInput(sample, "check", path, "--certificate=-").succeeds().out())
        .contains("less than 1");
  }

  private static String run(String[] command, Path folder) throws IOException {
    if (command[0].equals("head")) {
      List<String> lines = Files.readAllLines(folder.resolve(command[2]));
      return String.join("\n", lines.subList(0, -Integer.parseInt(command[1])));
    }
    Object[] arguments =
        Arrays.stream(command)
            .skip(1)
            .map(
                word ->
                    !word.matches(".*\\.[a-z]\\w*")
                        ? word
                        : (word.startsWith("docs/") ? Cli.ROOT : folder).resolve(word))
            .toArray();
    return Cli.run(arguments)
        .succeeds()
        .out()
        .replace(folder + "/", "")
        .replace(Cli.ROOT + "/", "");
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Cli.ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("docs"), 2)) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
