package io.fedit.cli.internal.flags;

import com.google.common.io.MoreFiles;
import io.fedit.cli.internal.terminal.Terminal;
import java.nio.file.Path;

/** Paths in which {@code {name}} stands for an input's name without its ending. */
public final class NameTemplate {
  public static final String PLACEHOLDER = "{name}";

  private NameTemplate() {}

  public static boolean isTemplate(Path path) {
    return path.toString().contains(PLACEHOLDER);
  }

  public static Path fill(Path template, Path input) {
    return isTemplate(template)
        ? Path.of(template.toString().replace(PLACEHOLDER, stem(input)))
        : template;
  }

  private static String stem(Path input) {
    String name = String.valueOf(input.getFileName()).replaceFirst("(?i)\\.gz$", "");
    return Terminal.isStandard(input) ? "stdin" : MoreFiles.getNameWithoutExtension(Path.of(name));
  }
}
