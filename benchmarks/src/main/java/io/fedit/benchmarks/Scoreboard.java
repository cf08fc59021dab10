package io.fedit.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Sums up a set in Markdown.
 *
 * @param limit the seconds within which a proof counts
 * @param wallClock whether times include starting up and reading
 */
record Scoreboard(
    List<Heat> heats, List<String> contestants, String reference, double limit, boolean wallClock) {
  /** Shorter runs of the reference say more about noise than about speed. */
  private static final double SHORTEST_COMPARED = 0.1;

  String markdown() {
    StringBuilder text = new StringBuilder();
    text.append(instanceTable()).append('\n').append(totalsTable());
    text.append(
        format(
            "%nThe limit is %s s of %s time. The time ratio is the geometric mean of a contestant's time"
                + " over that of %s, on the runs that both prove and that take %s over %s s.%n",
            limit, wallClock ? "wall" : "solve", reference, reference, SHORTEST_COMPARED));
    text.append(certificateTable());
    if (!faults().isEmpty()) {
      text.append("\n**Contradictions and errors**\n\n");
      faults().forEach(fault -> text.append("- ").append(fault).append('\n'));
    }
    return text.toString();
  }

  List<String> faults() {
    return heats.stream().flatMap(heat -> heat.faults().stream()).toList();
  }

  /** Returns the times of a contestant's proofs, ascending. */
  double[] proofTimes(String contestant) {
    return heats.stream()
        .filter(heat -> proved(heat, contestant))
        .mapToDouble(heat -> seconds(heat, contestant))
        .sorted()
        .toArray();
  }

  private String totalsTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "contestant",
            "runs",
            "proved",
            "reached expected cost",
            "seconds in all",
            "time ratio",
            "runs compared"));
    for (String name : contestants) {
      double[] ratios =
          heats.stream()
              .filter(heat -> proved(heat, name) && proved(heat, reference))
              .filter(heat -> seconds(heat, reference) > SHORTEST_COMPARED)
              .mapToDouble(heat -> Math.max(1e-6, seconds(heat, name)) / seconds(heat, reference))
              .toArray();
      rows.add(
          List.of(
              name,
              String.valueOf(heats.size()),
              String.valueOf(proofTimes(name).length),
              String.valueOf(
                  heats.stream()
                      .filter(heat -> heat.task().isReachedBy(heat.answer(name)))
                      .count()),
              format("%.2f", heats.stream().mapToDouble(heat -> seconds(heat, name)).sum()),
              ratios.length == 0 ? "-" : format("%.3g", StatUtils.geometricMean(ratios)),
              String.valueOf(ratios.length)));
    }
    return table(rows);
  }

  /** Returns nothing if no contestant wrote certificates. */
  private String certificateTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "contestant",
            "certificates",
            "MB in all",
            "largest MB",
            "solving s",
            "checking s",
            "checking over solving",
            "at most"));
    for (String name : contestants) {
      LongSummaryStatistics bytes = new LongSummaryStatistics();
      DescriptiveStatistics ratios = new DescriptiveStatistics();
      double solving = 0;
      double checking = 0;
      for (Heat heat : heats) {
        Answer answer = heat.answer(name);
        Answer.Checked checked = answer.checked();
        if (checked != null) {
          bytes.accept(checked.bytes());
          ratios.addValue(
              Math.max(1e-6, checked.seconds()) / Math.max(1e-6, answer.solveSeconds()));
          solving += answer.solveSeconds();
          checking += checked.seconds();
        }
      }
      if (bytes.getCount() > 0) {
        rows.add(
            List.of(
                name,
                String.valueOf(bytes.getCount()),
                format("%.3f", (double) bytes.getSum() / 1e6),
                format("%.3f", (double) bytes.getMax() / 1e6),
                format("%.2f", solving),
                format("%.2f", checking),
                format("%.3g", ratios.getGeometricMean()),
                format("%.3g", ratios.getMax())));
      }
    }
    return rows.size() == 1
        ? ""
        : "\n" + table(rows) + "\nSizes are gzipped. Checking over solving is a geometric mean.\n";
  }

  private String instanceTable() {
    List<String> header = new ArrayList<>(List.of("instance", "expected"));
    contestants.forEach(name -> header.addAll(List.of(name + ": cost", "s")));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    Map<Task, List<Heat>> byTask =
        heats.stream()
            .collect(Collectors.groupingBy(Heat::task, LinkedHashMap::new, Collectors.toList()));
    byTask.forEach(
        (task, seeds) -> {
          List<String> row = new ArrayList<>(List.of(task.name()));
          row.add(
              task.expected() == null ? "-" : cost(task.expected().doubleValue(), task.optimum()));
          for (String name : contestants) {
            row.add(meanCost(seeds, name));
            row.add(
                format(
                    "%.3f",
                    seeds.stream().mapToDouble(heat -> seconds(heat, name)).sum() / seeds.size()));
          }
          rows.add(row);
        });
    return table(rows) + "\nCosts and times are means over the seeds. Bold costs are proved.\n";
  }

  private String meanCost(List<Heat> seeds, String name) {
    double[] costs =
        seeds.stream()
            .map(heat -> heat.answer(name).cost())
            .filter(Objects::nonNull)
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    return costs.length < seeds.size()
        ? "-"
        : cost(StatUtils.mean(costs), seeds.stream().allMatch(heat -> proved(heat, name)));
  }

  private boolean proved(Heat heat, String contestant) {
    Answer answer = heat.answer(contestant);
    return answer.status().equals(Answer.OPTIMAL)
        && seconds(heat, contestant) <= limit
        && heat.task().contradiction(answer).isEmpty();
  }

  private double seconds(Heat heat, String contestant) {
    Answer answer = heat.answer(contestant);
    return wallClock ? answer.wallSeconds() : answer.solveSeconds();
  }

  private static String cost(double value, boolean proved) {
    String text = format("%.2f", value).replaceFirst("\\.00$|0$", "");
    return proved ? "**" + text + "**" : text;
  }

  private static String table(List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |\n"));
    lines.add(1, "| --- |" + " ---: |".repeat(rows.get(0).size() - 1) + "\n");
    return String.join("", lines);
  }

  @FormatMethod
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
