package io.fedit.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.Progress;
import io.fedit.editing.Result;
import io.fedit.editing.analysis.Stability;
import io.fedit.graph.Edits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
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
    SweepTable sweep = outcome.findings().sweep();
    // Costs go as text, since a script's numbers would round them.
    String data =
        outcome
            .json()
            .put("cost", result.hasSolution() ? Words.cost(result.cost()) : null)
            .put("lowerBound", Words.cost(result.lowerBound()))
            .put("gap", result.hasSolution() ? outcome.gap() : null)
            .put("title", new File(outcome.name()).getName())
            .put("timeline", timeline(outcome))
            .put("network", network(outcome.scene(), outcome.findings()))
            .put("sweep", sweep == null ? null : sweep.toJson())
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

  private static Json network(Scene scene, Findings findings) {
    Excerpt excerpt = scene.excerpt();
    Stability stability = findings.stability();
    Edits shared = findings.sharedEdits();
    return excerpt
        .toJson()
        .put("kept", scene.kept())
        .put("inserted", scene.inserted())
        .put("deleted", scene.deleted())
        .put("shared", shared == null ? null : shown(shared, excerpt))
        .put("grouped", scene.grouped().toJson())
        .put("backbone", scene.backbone().toJson())
        .put("palette", Palette.COLORS)
        .put("neutral", Palette.NEUTRAL)
        .put("colors", scene.colors())
        .put("attributes", scene.attributes().stream().map(each -> each.toJson(excerpt)).toList())
        .put("leading", scene.leading().map(scene.attributes()::indexOf))
        .put("stability", stability == null ? null : stability(stability, excerpt));
  }

  private static IntList shown(Edits edits, Excerpt excerpt) {
    IntList ends = new IntArrayList();
    edits.forEach(
        (u, v) -> {
          if (excerpt.shownVertex(u) >= 0 && excerpt.shownVertex(v) >= 0) {
            ends.addAll(IntList.of(excerpt.shownVertex(u), excerpt.shownVertex(v)));
          }
        });
    return ends;
  }

  private static Json stability(Stability stability, Excerpt excerpt) {
    List<BigDecimal> means =
        IntStream.range(0, excerpt.communityCount())
            .mapToObj(rank -> Arrays.stream(excerpt.wholeMembers(rank)))
            .map(members -> members.mapToDouble(stability::ofCommunity).average().orElseThrow())
            .map(Words::share)
            .toList();
    return new Json()
        .put("means", means)
        .put("community", excerpt.perVertex(v -> Words.share(stability.ofCommunity(v))))
        .put(
            "ancestors",
            stability.hasAncestors()
                ? excerpt.perVertex(v -> Words.share(stability.ofAncestors(v)))
                : null);
  }

  private static String resource(String name) {
    try (InputStream in = Report.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the report's " + name, e);
    }
  }
}
