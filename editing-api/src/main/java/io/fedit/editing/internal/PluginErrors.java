package io.fedit.editing.internal;

import com.google.inject.CreationException;
import com.google.inject.spi.Message;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Boils Guice's report on broken modules down to one line. */
public final class PluginErrors {
  private static final Pattern DUPLICATE =
      Pattern.compile("Duplicate key \"(.*)\" found in .*?(\\w+)>");
  private static final Pattern BINDER = Pattern.compile("([\\w.$]+)\\.configure\\(");

  private PluginErrors() {}

  public static String describe(CreationException error) {
    Message first = error.getErrorMessages().iterator().next();
    String report = error.getMessage() == null ? "" : error.getMessage();
    Matcher duplicate = DUPLICATE.matcher(report);
    if (!duplicate.find()) {
      return "a plug-in is broken: " + first.getMessage().strip().lines().findFirst().orElse("");
    }
    List<String> plugins =
        BINDER.matcher(report).results().map(match -> match.group(1)).distinct().toList();
    return "two plug-ins bind the %s name '%s' (%s); remove or rename one"
        .formatted(duplicate.group(2), duplicate.group(1), String.join(" and ", plugins));
  }
}
