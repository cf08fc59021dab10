package io.fedit.benchmarks;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One run, as a line of the table of runs. */
record Row(String instance, long seed, String contestant, Answer answer) {
  static final String HEADER =
      "instance\tseed\tcontestant\tstatus\tcost\tlower_bound\tsolve_seconds\twall_seconds\tcontradiction\tnote"
          + "\tcertificate_bytes\tcheck_seconds";

  static Row parse(String line) {
    String[] cells = line.split("\t", -1);
    // The tables of release 1.0.0 lack the last two.
    if (cells.length != 10 && cells.length != 12) {
      throw new IllegalArgumentException("expected 12 columns, found " + cells.length);
    }
    Answer answer =
        new Answer(
            cells[3],
            number(cells[4]),
            number(cells[5]),
            Double.parseDouble(cells[6]),
            Double.parseDouble(cells[7]),
            cells[9],
            cells.length == 10 || cells[10].equals("-")
                ? null
                : new Answer.Checked(Long.parseLong(cells[10]), Double.parseDouble(cells[11])));
    return new Row(cells[0], Long.parseLong(cells[1]), cells[2], answer);
  }

  String format(Task task) {
    Answer.Checked checked = answer.checked();
    return String.format(
        Locale.ROOT,
        "%s\t%d\t%s\t%s\t%s\t%s\t%.6f\t%.6f\t%s\t%s\t%s",
        instance,
        seed,
        contestant,
        answer.status(),
        text(answer.cost()),
        text(answer.lowerBound()),
        answer.solveSeconds(),
        answer.wallSeconds(),
        task.contradiction(answer).orElse("-"),
        answer.note().replaceAll("\\s+", " "),
        checked == null
            ? "-\t-"
            : String.format(Locale.ROOT, "%d\t%.6f", checked.bytes(), checked.seconds()));
  }

  boolean is(String otherInstance, long otherSeed, String otherContestant) {
    return instance.equals(otherInstance)
        && seed == otherSeed
        && contestant.equals(otherContestant);
  }

  private static @Nullable BigDecimal number(String cell) {
    return cell.equals("-") ? null : new BigDecimal(cell);
  }

  private static String text(@Nullable BigDecimal number) {
    return number == null ? "-" : number.toPlainString();
  }
}
