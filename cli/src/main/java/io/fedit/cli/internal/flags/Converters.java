package io.fedit.cli.internal.flags;

import io.fedit.graph.io.GraphFormat;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, with messages that name no Java class. */
public final class Converters {
  /** Enough for any e-value that a double holds. */
  private static final int MAX_EXPONENT = 300;

  private Converters() {}

  public static void register(CommandLine parser) {
    register(parser, BigDecimal.class, "a number", Converters::decimal);
    register(parser, Duration.class, "a time such as 500ms, 30s, 5m or 1h30m", Converters::time);
    register(parser, Charset.class, "an encoding such as UTF-8 or ISO-8859-1", Charset::forName);
    register(parser, Path.class, "a file name", Converters::path);
    register(parser, GraphFormat.class, "a format from 'fedit formats'", GraphFormat::named);
  }

  private static <T> void register(
      CommandLine parser, Class<T> type, String expected, Function<String, T> reader) {
    parser.registerConverter(
        type,
        text -> {
          try {
            return reader.apply(text);
          } catch (IllegalArgumentException | ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
          }
        });
  }

  private static BigDecimal decimal(String text) {
    BigDecimal value = new BigDecimal(text.strip());
    if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
      throw new ArithmeticException("out of range");
    }
    return value;
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("empty");
    }
    return Path.of(text);
  }

  /** Reads numbers with units, which add up. A number without a unit is seconds. */
  private static Duration time(String text) {
    String rest = text.toLowerCase(Locale.ROOT).strip();
    Matcher part = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *(ms|min|sec|[smhd]|$) *").matcher(rest);
    Duration sum = Duration.ZERO;
    int position = 0;
    do {
      if (!part.region(position, rest.length()).lookingAt()) {
        throw new IllegalArgumentException("no time");
      }
      long millis =
          switch (part.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> 1000;
          };
      sum = sum.plusMillis(Math.round(Double.parseDouble(part.group(1)) * (double) millis));
      position = part.end();
    } while (position < rest.length());
    return sum;
  }
}
