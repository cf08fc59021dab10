package io.fedit.fpt;

/** Packs a pair, and whether it is edited or kept, into an int. */
final class Decisions {
  private Decisions() {}

  static int of(int pair, boolean edit) {
    return 2 * pair + (edit ? 1 : 0);
  }

  static int pair(int decision) {
    return decision >>> 1;
  }

  static boolean edits(int decision) {
    return (decision & 1) != 0;
  }
}
