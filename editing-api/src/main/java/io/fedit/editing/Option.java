package io.fedit.editing;

import io.fedit.editing.internal.Suggestions;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * A setting that an editor declares and reads through {@link Run#option}. Help, validation and the
 * manual's tables come from this declaration. Immutable.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
  private final String key;
  private final String type;
  private final String defaultText;
  private final String help;
  private final Function<String, T> parser;
  private final T defaultValue;

  private Option(
      String key, String type, String defaultText, String help, Function<String, T> parser) {
    this.key = key;
    this.type = type;
    this.defaultText = defaultText;
    this.help = help;
    this.parser = parser;
    this.defaultValue = parser.apply(defaultText);
  }

  /**
   * Declares an option of any type. The parser refuses a text with an {@link
   * IllegalArgumentException}, and {@code type} completes the phrase "must be ...".
   */
  public static <T> Option<T> of(
      String key, String type, String defaultText, String help, Function<String, T> parser) {
    return new Option<>(key, type, defaultText, help, parser);
  }

  /** Declares a whole number of at least {@code min}. */
  public static Option<Integer> integer(String key, int defaultValue, int min, String help) {
    return of(
        key,
        "an integer >= " + min,
        Integer.toString(defaultValue),
        help,
        text -> require(Integer.parseInt(text) >= min, Integer.parseInt(text)));
  }

  /** Declares a finite number that is not negative. */
  public static Option<Double> decimal(String key, double defaultValue, String help) {
    return of(
        key,
        "a number >= 0",
        Double.toString(defaultValue),
        help,
        text -> {
          double value = Double.parseDouble(text);
          return require(value >= 0 && Double.isFinite(value), value);
        });
  }

  /** Declares {@code true} or {@code false}. */
  public static Option<Boolean> flag(String key, boolean defaultValue, String help) {
    return of(
        key,
        "true or false",
        Boolean.toString(defaultValue),
        help,
        text ->
            require(
                text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"),
                Boolean.parseBoolean(text)));
  }

  /** Declares one of several names, such as the names that strategies are bound to. */
  public static Option<String> choice(
      String key, String defaultName, Collection<String> names, String help) {
    Map<String, String> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, name));
    return oneOf(key, defaultName, values, help);
  }

  /** Declares one of an enum's constants, written in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(String key, E defaultValue, String help) {
    Map<String, E> values = new LinkedHashMap<>();
    for (E value : defaultValue.getDeclaringClass().getEnumConstants()) {
      values.put(nameOf(value), value);
    }
    return oneOf(key, nameOf(defaultValue), values, help);
  }

  public String key() {
    return key;
  }

  /** Describes the legal values. */
  public String type() {
    return type;
  }

  /** Returns the default as a user would write it. */
  public String defaultText() {
    return defaultText;
  }

  public String help() {
    return help;
  }

  T defaultValue() {
    return defaultValue;
  }

  T parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (ConfigurationException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(key + " must be " + type + ", not '" + text + "'", e);
    }
  }

  private static <T> Option<T> oneOf(
      String key, String defaultName, Map<String, T> values, String help) {
    List<String> names = List.copyOf(values.keySet());
    return of(
        key,
        "one of " + String.join(", ", names),
        defaultName,
        help,
        text -> {
          T value = values.get(text);
          if (value == null) {
            throw new ConfigurationException(
                key + " cannot be '" + text + "'; " + Suggestions.forName(text, names));
          }
          return value;
        });
  }

  private static String nameOf(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T> T require(boolean legal, T value) {
    if (!legal) {
      throw new IllegalArgumentException("out of range: " + value);
    }
    return value;
  }
}
