package io.fedit.graph.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public benchmark data, which is read in place from {@code ../shared/data}. */
public final class SharedData {
  private SharedData() {}

  /** Returns a file or folder of the data, or skips the test and says why. */
  public static Path path(String name) {
    Path data = Path.of(System.getProperty("fedit.root", "..")).resolve("../shared/data");
    assumeTrue(Files.isDirectory(data), "skipped: the public data is not in ../shared/data");
    return data.resolve(name).normalize();
  }
}
