package io.fedit.cli.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fedit.cli.internal.flags.Setting;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Failures;
import io.fedit.editing.internal.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The mixin that reads flags and editors' options from a properties file. */
final class ConfigFile {
  private static final int MAX_BYTES = 1 << 20;

  /** Flags that answer one question, so that any on the command line overrules all in the file. */
  private static final List<Set<String>> RIVALS =
      List.of(
          Set.of("--family", "--pattern"),
          Set.of("--weighted", "--unweighted"),
          Set.of("--header", "--no-header"),
          Set.of("--missing", "--insert-cost"),
          Set.of("--all", "--within"));

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "Read KEY=VALUE lines: editors' options, and flags without their dashes. The command line"
              + " wins.")
  @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  /** Fills in the flags that the command line left out, and returns the editors' options. */
  List<Setting> apply() {
    if (file == null) {
      return List.of();
    }
    CommandLine parser = command.root().commandLine();
    ParseResult given = command.commandLine().getParseResult();
    List<String> args = new ArrayList<>(parser.getParseResult().originalArgs());
    List<Setting> options = new ArrayList<>();
    int position = 1;
    for (Setting entry : read(file)) {
      if (entry.key().contains(".")) {
        options.add(entry);
        continue;
      }
      OptionSpec flag = flag(entry);
      if (flag != null && !isOverruled(flag, given)) {
        args.add(position++, flag.longestName() + "=" + entry.value());
        try {
          // Parsing after each entry tells which line is at fault.
          parser.parseArgs(args.toArray(String[]::new));
        } catch (ParameterException e) {
          throw entry.refusal(Failures.reason(e));
        }
      }
    }
    return options;
  }

  /** Returns null for a flag that only {@code edit} has, since one file serves both commands. */
  private @Nullable OptionSpec flag(Setting entry) {
    OptionSpec flag = command.optionsMap().get("--" + entry.key());
    if (flag != null && !flag.usageHelp() && !Set.of("config", "set").contains(entry.key())) {
      return flag;
    }
    List<String> keys =
        FeditCommand.parserFor("edit").getSubcommands().values().stream()
            .flatMap(edit -> edit.getCommandSpec().options().stream())
            .map(option -> option.longestName().substring(2))
            .filter(key -> !Set.of("config", "set", "help").contains(key))
            .toList();
    if (keys.contains(entry.key())) {
      return null;
    }
    throw entry.refusal(
        "there is no key '" + entry.key() + "'; " + Suggestions.forName(entry.key(), keys));
  }

  private static boolean isOverruled(OptionSpec flag, ParseResult given) {
    return given.hasMatchedOption(flag)
        || RIVALS.stream()
            .filter(rivals -> rivals.contains(flag.longestName()))
            .flatMap(Set::stream)
            .anyMatch(given::hasMatchedOption);
  }

  /** Hands each logical line to {@link Properties} by itself, to keep order and line numbers. */
  private static List<Setting> read(Path file) {
    List<String> lines = text(file).lines().toList();
    List<Setting> entries = new ArrayList<>();
    for (int next = 0; next < lines.size(); ) {
      String origin = file + ":" + (next + 1) + ": ";
      StringBuilder line = new StringBuilder(lines.get(next++));
      while (next < lines.size() && isContinued(line.toString())) {
        line.append('\n').append(lines.get(next++));
      }
      Properties entry = new Properties();
      try {
        entry.load(new StringReader(line.toString()));
      } catch (IOException | IllegalArgumentException e) {
        throw new CommandException(
            ExitStatus.BAD_INPUT, origin + "a backslash must be written twice", e);
      }
      for (String key : entry.stringPropertyNames()) {
        String value = entry.getProperty(key, "").strip();
        if (value.isEmpty()) {
          throw new CommandException(origin + "expected KEY=VALUE, but '" + key + "' has no value");
        }
        entries.add(new Setting(key, unquoted(value), origin));
      }
    }
    return entries;
  }

  /** Drops quotes around a whole value, as a shell would. */
  private static String unquoted(String value) {
    char first = value.charAt(0);
    boolean quoted =
        (first == '"' || first == '\'') && value.indexOf(first, 1) == value.length() - 1;
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private static boolean isContinued(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') {
      end--;
    }
    return (line.length() - end) % 2 == 1 && !line.matches("\\s*[#!].*");
  }

  private static String text(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw CommandException.cannotRead(file, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new CommandException(file + ": larger than 1 MB, so it is no configuration");
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\ufeff", "");
    } catch (CharacterCodingException notUtf8) {
      boolean byteOrderMark = (bytes[0] & 0xfe) == 0xfe;
      return new String(bytes, byteOrderMark ? UTF_16 : ISO_8859_1);
    }
  }
}
