package io.fedit.graph.io.internal.text;

/** The largest input that is read, as stated in docs/formats.md. */
public final class Limits {
  public static final int VERTICES = 100_000_000;
  public static final int EDGES = 500_000_000;
  static final int LINE_BYTES = 1 << 27;
  public static final int LABEL_BYTES = 1 << 16;
  static final int DOCUMENT_BYTES = 1 << 29;
  public static final int NESTING = 100;

  private Limits() {}
}
