package io.fedit.graph.io.internal.text;

import java.util.List;
import java.util.Locale;

/** What the name of a file says about its content. */
public final class FileNames {
  private FileNames() {}

  /** Returns the ending in lower case, without its dot and without .gz. */
  public static String ending(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    int dot = name.lastIndexOf('.');
    return dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'))
        ? name.substring(dot + 1)
        : "";
  }

  public static boolean isPaceSolution(String name) {
    return List.of("sol", "pace", "gr").contains(ending(name));
  }
}
