package io.fedit.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Progress;
import io.fedit.editing.Result;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of {@code edit --report}: a template filled with its style, its scripts and JSON. */
public final class Report {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");

  private Report() {}

  public static String html(Outcome outcome) {
    Result result = outcome.result();
    // Costs go as text, since a script's numbers would round them.
    String data =
        outcome
            .json()
            .put("cost", result.hasSolution() ? Words.cost(result.cost()) : null)
            .put("lowerBound", Words.cost(result.lowerBound()))
            .put("title", new File(outcome.name()).getName())
            .put("timeline", timeline(outcome))
            .put("network", network(new Excerpt(outcome)))
            .toString();
    // One pass, so that a label which looks like a slot is left alone.
    return SLOT.matcher(resource("report.html"))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    slot.group(1).equals("data") ? data : resource(slot.group(1))));
  }

  private static List<Json> timeline(Outcome outcome) {
    List<Json> points = new ArrayList<>();
    for (Progress step : outcome.history()) {
      points.add(point(step.elapsed(), step.cost().orElse(null), step.lowerBound()));
    }
    Result result = outcome.result();
    points.add(
        point(result.elapsed(), result.hasSolution() ? result.cost() : null, result.lowerBound()));
    return points;
  }

  private static Json point(Duration time, @Nullable BigDecimal cost, BigDecimal bound) {
    return new Json().put("seconds", time.toNanos() / 1e9).put("cost", cost).put("bound", bound);
  }

  private static Json network(Excerpt excerpt) {
    Graph input = excerpt.input();
    Edits edits = Edits.between(input, excerpt.edited());
    IntList kept = new IntArrayList();
    IntList inserted = new IntArrayList();
    IntList deleted = new IntArrayList();
    input.forEachEdge((u, v) -> (edits.contains(u, v) ? deleted : kept).addAll(IntList.of(u, v)));
    edits.forEach(
        (u, v) -> {
          if (!input.hasEdge(u, v)) {
            inserted.addAll(IntList.of(u, v));
          }
        });
    Points backbone = Drawing.onBackbone(input);
    return excerpt
        .toJson()
        .put("labels", IntStream.range(0, input.vertexCount()).mapToObj(input::label).toList())
        .put("kept", kept)
        .put("inserted", inserted)
        .put("deleted", deleted)
        .put("grouped", Drawing.grouped(excerpt, backbone).toJson())
        .put("backbone", backbone.toJson());
  }

  private static String resource(String name) {
    try (InputStream in = Report.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the report's " + name, e);
    }
  }
}
