package io.fedit.spark.internal;

import io.fedit.editing.EditMode;
import java.io.Serializable;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@code SparkEditor} that travel to the executors. They are changed only before
 * the editor that holds them is made.
 */
public final class Settings implements Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  public String family = "quasi-threshold";
  public String editor = "auto";
  public Map<String, String> options = Map.of();
  public EditMode mode = EditMode.INSERT_AND_DELETE;
  public long seed = 1;
  public @Nullable Duration timeLimit;

  /** 0 if the executors' memory decides. */
  public long blockEdges;

  public Settings copy() {
    try {
      return (Settings) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
