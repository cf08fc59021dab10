package io.fedit.cli.internal.terminal;

import com.google.common.base.Throwables;
import io.fedit.editing.ConfigurationException;
import io.fedit.editing.internal.Suggestions;
import io.fedit.graph.io.GraphFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into one line and an exit status. */
public final class Failures {
  private static final Pattern CHOICES = Pattern.compile("\\[([\\w, ]+)] \\(case-insensitive\\)");

  private Failures() {}

  public static ExitStatus report(Throwable thrown, Terminal terminal) {
    CommandException failure = explain(thrown);
    terminal.printError("fedit: " + failure.getMessage());
    if (failure.status() == ExitStatus.FAULT) {
      terminal.printError(Throwables.getStackTraceAsString(thrown).stripTrailing());
    }
    return failure.status();
  }

  public static CommandException explain(Throwable thrown) {
    if (thrown instanceof CommandException failure) {
      return failure;
    }
    if (thrown instanceof ParameterException usage) {
      return new CommandException(describe(usage));
    }
    if (thrown instanceof ConfigurationException refusal) {
      return new CommandException(refusal);
    }
    if (thrown instanceof GraphFileException file) {
      ExitStatus status = isFullDisk(file) ? ExitStatus.EXHAUSTED : ExitStatus.BAD_INPUT;
      return new CommandException(status, String.valueOf(file.getMessage()), file);
    }
    if (thrown instanceof UncheckedIOException system) {
      return new CommandException(
          ExitStatus.EXHAUSTED, String.valueOf(system.getMessage()), system);
    }
    if (Throwables.getCausalChain(thrown).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return new CommandException(ExitStatus.EXHAUSTED, memoryAdvice(), thrown);
    }
    return new CommandException(
        ExitStatus.FAULT, "this is a fault in fedit or a plug-in: " + thrown, thrown);
  }

  public static boolean isClosedPipe(Throwable thrown) {
    return systemSays(thrown, "pipe");
  }

  private static boolean isFullDisk(Throwable thrown) {
    return systemSays(thrown, "no space", "not enough space", "quota", "file too large");
  }

  /** Java tells these failures apart by their text alone. Subclasses have file names in theirs. */
  private static boolean systemSays(Throwable thrown, String... phrases) {
    Throwable root = Throwables.getRootCause(thrown);
    String text = String.valueOf(root.getMessage()).toLowerCase(Locale.ROOT);
    return root.getClass() == IOException.class
        && List.of(phrases).stream().anyMatch(text::contains);
  }

  private static String memoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory in a heap of "
        + megabytes
        + " MB; allow more, as in JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g, or use fewer threads or a larger machine";
  }

  private static String describe(ParameterException usage) {
    CommandSpec command = usage.getCommandLine().getCommandSpec();
    String help = "see '" + command.qualifiedName() + " --help'";
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        String flag = typed.split("=", 2)[0];
        String advice = Suggestions.forName(flag, command.optionsMap().keySet());
        return "there is no flag '" + flag + "'; " + (advice.endsWith("?") ? advice : help);
      }
      if (!command.subcommands().isEmpty()) {
        String advice = Suggestions.forName(typed, command.subcommands().keySet());
        return "there is no command '" + typed + "'; " + advice;
      }
    }
    return reason(usage) + "; " + help;
  }

  /** Returns picocli's message in the style of ours. */
  public static String reason(ParameterException usage) {
    String text = String.valueOf(usage.getMessage()).replaceFirst("^Error: ", "");
    String choices =
        CHOICES.matcher(text).replaceFirst(match -> match.group(1).toLowerCase(Locale.ROOT) + ",");
    return choices.substring(0, 1).toLowerCase(Locale.ROOT) + choices.substring(1);
  }
}
