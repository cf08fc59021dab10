package io.fedit.fpt.internal.tree;

/** Packs a pair, and whether it is edited or kept, into an int. */
public final class Decisions {
  private Decisions() {}

  public static int of(int pair, boolean edit) {
    return 2 * pair + (edit ? 1 : 0);
  }

  public static int pair(int decision) {
    return decision >>> 1;
  }

  public static boolean edits(int decision) {
    return (decision & 1) != 0;
  }
}
