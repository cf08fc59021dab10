package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fedit.cli.internal.command.FeditCommand;
import io.fedit.editing.Editors;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.SolutionFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the promises of release 1.0.0: its files open, and its flags and JSON keys work. */
class CompatibilityTest {
  private static final Path RELEASE = Cli.ROOT.resolve("cli/src/test/resources/release-1.0.0");

  /** Keys whose values must stay. Others, such as times and help texts, keep only their type. */
  private static final Set<String> EXACT =
      Set.of("vertices", "edges", "family", "editor", "seed", "cost", "free", "total", "counts");

  static List<Path> graphs() throws IOException {
    try (Stream<Path> files = Files.list(RELEASE.resolve("graphs"))) {
      return files.sorted().toList();
    }
  }

  static List<String> answers() throws IOException {
    return Files.readAllLines(RELEASE.resolve("answers.jsonl"));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void itsGraphsOpenWhole(Path file) {
    boolean weighted = file.getFileName().toString().startsWith("drinks");
    Instance original =
        GraphFiles.read(RELEASE.resolve(weighted ? "drinks.csv" : "observatory.tsv"));
    assertThat(pairs(GraphFiles.read(file))).isEqualTo(pairs(original));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsv", "csv"})
  void itsTablesDescribeOneSolution(String ending) {
    Graph graph = GraphFiles.read(RELEASE.resolve("observatory.tsv")).graph();
    Path results = RELEASE.resolve("results");
    Graph edited = SolutionFiles.readEdits(results.resolve("edits." + ending), graph).apply();
    Forest skeleton =
        SolutionFiles.readSkeleton(results.resolve("skeleton." + ending), graph.labels());
    Partition communities =
        SolutionFiles.readCommunities(results.resolve("communities." + ending), graph.labels());

    assertThat(pairs(Instance.of(skeleton.closure(graph.labels()))))
        .isEqualTo(pairs(Instance.of(edited)));
    assertThat(communities.count()).isEqualTo(Partition.components(edited).count());
    edited.forEachEdge(
        (u, v) -> assertThat(communities.partOf(u)).isEqualTo(communities.partOf(v)));
  }

  @Test
  void itsFlagsTakeWhatTheyTook() throws IOException {
    Map<String, CommandLine> commands = FeditCommand.parserFor().getSubcommands();
    for (String line : Files.readAllLines(RELEASE.resolve("flags.csv"))) {
      String[] row = line.split(",", -1);
      assertThat(commands).containsKey(row[0]);
      OptionSpec flag = commands.get(row[0]).getCommandSpec().optionsMap().get(row[1]);
      assertThat(flag).as(line).isNotNull();
      assertThat(flag.arity().contains(row[2].isEmpty() ? 0 : 1)).as(line).isTrue();
      if (!row[2].isEmpty() && !row[2].equals("VALUE")) {
        for (String value : row[2].split(" ", -1)) {
          Cli.run(row[0], row[1], value, "--help").succeeds();
        }
      }
    }
  }

  @Test
  void itsEditorsTakeTheirOptions() throws IOException {
    Editors editors = Editors.discover();
    JsonNode listed =
        answers().stream()
            .map(Cli::parse)
            .filter(answer -> answer.get("command").asText().equals("editors --json"))
            .findFirst()
            .orElseThrow()
            .at("/lines/0/editors");
    assertThat(listed).hasSize(6);
    for (JsonNode editor : listed) {
      String name = editor.get("name").asText();
      for (JsonNode option : editor.get("options")) {
        String type = option.get("type").asText();
        String values =
            type.startsWith("one of ")
                ? type.substring("one of ".length())
                : option.get("default").asText();
        for (String value : values.split(", ", -1)) {
          assertThat(editors.named(name).withOption(option.get("key").asText(), value).name())
              .isEqualTo(name);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("answers")
  void itsCommandsAnswerWithTheSameKeys(String line) {
    JsonNode answer = Cli.parse(line);
    String command = answer.get("command").asText();
    Object[] args =
        Arrays.stream(command.split(" ", -1))
            .map(word -> word.startsWith("@") ? RELEASE.resolve(word.substring(1)) : word)
            .toArray();
    List<String> lines = Cli.run(args).exitsWith(answer.get("exit").asInt()).lines();
    assertThat(lines).hasSameSizeAs(answer.get("lines"));
    for (int i = 0; i < lines.size(); i++) {
      assertKept(answer.get("lines").get(i), Cli.parse(lines.get(i)), command + ": ");
    }
  }

  /** Asserts that all of the old value is in the new one, which may have more keys and entries. */
  private static void assertKept(JsonNode old, JsonNode now, String where) {
    assertThat(now.getNodeType()).as(where).isEqualTo(old.getNodeType());
    for (Map.Entry<String, JsonNode> member : old.properties()) {
      String key = member.getKey();
      if (key.equals("statistics")) {
        assertThat(now.path(key).isObject()).as(where + key).isTrue();
      } else if (EXACT.contains(key) && !member.getValue().isArray()) {
        assertThat(now.path(key).toString()).as(where + key).isEqualTo(old.get(key).toString());
      } else {
        assertKept(member.getValue(), now.path(key), where + key + "/");
      }
    }
    for (int i = 0; old.isArray() && i < old.size(); i++) {
      assertKept(old.get(i), counterpart(old.get(i), now, i), where + i + "/");
    }
  }

  /** Finds an entry by its name or key if it has one, and else by its place. */
  private static JsonNode counterpart(JsonNode entry, JsonNode array, int index) {
    String id = entry.has("name") ? "name" : "key";
    if (!entry.has(id)) {
      return array.path(index);
    }
    return array
        .valueStream()
        .filter(other -> other.path(id).equals(entry.get(id)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(entry.get(id) + " is gone"));
  }

  /** Describes every pair by its labels, so that the order of the vertices does not matter. */
  private static Map<Set<String>, String> pairs(Instance instance) {
    Graph graph = instance.graph();
    Map<Set<String>, String> pairs = new HashMap<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v = 0; v < u; v++) {
        pairs.put(
            Set.of(graph.label(u), graph.label(v)),
            graph.hasEdge(u, v) + " " + instance.costs().toDecimal(instance.cost(u, v)));
      }
    }
    return pairs;
  }
}
