package io.fedit.cli.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import io.fedit.cli.internal.terminal.Json;
import io.fedit.cli.internal.terminal.Words;
import io.fedit.editing.analysis.SweepStep;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a sweep, for a person, a program and the report.
 *
 * @param subject what was varied, such as "threshold"
 * @param flags those that give {@code edit} the chosen value
 */
public record SweepTable(
    String subject, String flags, String rule, Duration elapsed, List<Row> rows) {
  /** Smaller values, such as e-values, are shown with an exponent. */
  private static final BigDecimal LEAST_PLAIN = new BigDecimal("0.0001");

  /** The keys of the JSON that a person sees, with their headings. */
  private static final Map<String, String> COLUMNS =
      ImmutableMap.of(
          "status", "status",
          "cost", "cost",
          "lowerBound", "bound",
          "communities", "communities",
          "modularity", "modularity",
          "codeLength", "code length",
          "ari", "ARI",
          "nmi", "NMI",
          "fMeasure", "F-measure");

  /**
   * One value.
   *
   * @param json what {@code edit} would print for it
   */
  public record Row(SweepStep step, Json json, boolean chosen) {
    /** Adds the sweep's own keys. */
    public Json toJson() {
      return new Json()
          .putAll(json)
          .put("value", step.value().stripTrailingZeros())
          .put("modularity", measure(step.modularity()))
          .put("codeLength", measure(step.codeLength()))
          .put("chosen", chosen);
    }

    private static @Nullable BigDecimal measure(OptionalDouble value) {
      return value.isPresent() ? Outcome.measure(value.getAsDouble()) : null;
    }
  }

  /** Writes a value as a flag takes it. */
  public static String text(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return shortest.signum() == 0 || shortest.abs().compareTo(LEAST_PLAIN) >= 0
        ? shortest.toPlainString()
        : shortest.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /**
   * Returns the table with aligned columns, of which those without any value are left out, and the
   * choice.
   */
  public List<String> lines() {
    List<List<String>> columns = new ArrayList<>();
    columns.add(column(subject, row -> text(row.step.value())));
    COLUMNS.forEach(
        (key, heading) -> {
          if (rows.stream().anyMatch(row -> row.toJson().get(key).isPresent())) {
            columns.add(column(heading, row -> cell(key, row.toJson().get(key).orElse("-"))));
          }
        });
    List<String> lines = new ArrayList<>();
    for (int i = 0; i <= rows.size(); i++) {
      int line = i;
      String cells = columns.stream().map(column -> column.get(line)).collect(joining("  "));
      lines.add(cells + (line > 0 && rows.get(line - 1).chosen ? "  <- chosen" : ""));
    }
    lines.add("");
    lines.add(Summary.row("Chosen", flags));
    lines.add(Summary.row("Rule", rule));
    return lines;
  }

  private List<String> column(String heading, Function<Row, String> cell) {
    List<String> cells = Stream.concat(Stream.of(heading), rows.stream().map(cell)).toList();
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    return cells.stream().map(text -> " ".repeat(width - text.length()) + text).toList();
  }

  private static String cell(String key, Object value) {
    if (!(value instanceof BigDecimal number)) {
      return value.toString();
    }
    boolean cost = key.equals("cost") || key.equals("lowerBound");
    return cost ? Words.cost(number) : Words.share(number.doubleValue()).toPlainString();
  }

  Json toJson() {
    List<Json> steps =
        rows.stream().map(row -> row.toJson().put("value", text(row.step.value()))).toList();
    return new Json().put("subject", subject).put("rule", rule).put("steps", steps);
  }
}
