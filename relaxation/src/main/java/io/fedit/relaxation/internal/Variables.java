package io.fedit.relaxation.internal;

/**
 * Names the 0/1 variables by an {@code int} each. For vertices u &lt; v, the <em>edge</em> variable
 * says that uv is an edge of the result, and the <em>inversion</em> says that v is above u in its
 * skeleton. That u is above v is their difference, so no row has to link them.
 */
public final class Variables {
  private Variables() {}

  public static int edge(int u, int v) {
    return Math.min(u, v) << 16 | Math.max(u, v);
  }

  public static int inversion(int u, int v) {
    return Math.max(u, v) << 16 | Math.min(u, v);
  }

  public static int first(int variable) {
    return variable >>> 16;
  }

  public static int second(int variable) {
    return variable & 0xffff;
  }

  public static boolean isEdge(int variable) {
    return first(variable) < second(variable);
  }

  /** Returns the edge variable of the same pair. */
  public static int edgeOf(int variable) {
    return edge(first(variable), second(variable));
  }

  /** Packs a variable and the value that it is fixed to. */
  public static int fixing(int variable, boolean value) {
    return value ? variable : ~variable;
  }

  public static int variableOf(int fixing) {
    return fixing < 0 ? ~fixing : fixing;
  }

  public static boolean valueOf(int fixing) {
    return fixing >= 0;
  }
}
