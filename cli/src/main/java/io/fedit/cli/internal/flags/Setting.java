package io.fedit.cli.internal.flags;

import io.fedit.cli.internal.terminal.CommandException;

/**
 * A key and value from {@code --set} or a configuration file.
 *
 * @param origin what starts a message about it: file and line, or nothing
 */
public record Setting(String key, String value, String origin) {
  static Setting parse(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new CommandException("--set takes KEY=VALUE, not '" + text + "'; see 'fedit editors'");
    }
    return new Setting(parts[0].strip(), parts[1], "");
  }

  public CommandException refusal(String reason) {
    return new CommandException(origin + reason);
  }
}
