package io.fedit.listing;

import io.fedit.listing.internal.pattern.Embeddings;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A small graph to look for as an induced subgraph. A <em>copy</em> of it is a set of vertices that
 * induces an isomorphic graph. Immutable; patterns are equal when their names and edges are.
 */
public final class Pattern {
  /** The most vertices a pattern may have. */
  public static final int MAX_SIZE = 12;

  private final String name;
  private final int[] rows;

  /** Takes over, for each vertex, its neighbours as a bit set. */
  Pattern(String name, int[] rows) {
    this.name = name;
    this.rows = rows;
  }

  /**
   * Reads a pattern of 2 to {@link #MAX_SIZE} vertices.
   *
   * <ul>
   *   <li>{@code P4}, {@code C5}, {@code K3}: paths and cycles, numbered in their order, and
   *       cliques
   *   <li>{@code K2_3}: complete bipartite graphs; {@code W4}: a cycle with a hub
   *   <li>{@code claw}, {@code paw}, {@code diamond}, {@code bowtie}, {@code necktie}, and the
   *       other {@link #names}
   *   <li>{@code 2K2}, {@code K3+K1}: disjoint unions; {@code co-P5}: complements
   *   <li>{@code a-b a-c d}: edges and lone vertices, numbered as they first appear
   * </ul>
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Pattern parse(String text) {
    return PatternParser.parse(text);
  }

  /** Returns the words that {@link #parse} knows, such as {@code claw}, in alphabetical order. */
  public static List<String> names() {
    return PatternParser.names();
  }

  public String name() {
    return name;
  }

  /** Returns the number of vertices. */
  public int size() {
    return rows.length;
  }

  public boolean hasEdge(int i, int j) {
    return (rows[i] >>> Objects.checkIndex(j, rows.length) & 1) != 0;
  }

  /** Returns the same graph under another name. */
  public Pattern named(String newName) {
    return new Pattern(newName, rows);
  }

  public boolean isConnected() {
    int reached = 1;
    for (int round = 1; round < rows.length; round++) {
      for (int i = 0; i < rows.length; i++) {
        reached |= (reached >>> i & 1) == 0 ? 0 : rows[i];
      }
    }
    return Integer.bitCount(reached) == rows.length;
  }

  public boolean isIsomorphicTo(Pattern other) {
    return size() == other.size() && Embeddings.exists(this, other);
  }

  /** Returns the edges and lone vertices as {@link #parse} reads them, with vertex 0 as a. */
  public String edgeList() {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == 0) {
        text.add(Character.toString('a' + i));
      }
      for (int j = i + 1; j < rows.length; j++) {
        if (hasEdge(i, j)) {
          text.add(Character.toString('a' + i) + "-" + Character.toString('a' + j));
        }
      }
    }
    return text.toString();
  }

  /** Returns this pattern with one pair edited. */
  Pattern toggled(int i, int j) {
    int[] edited = rows.clone();
    edited[i] ^= 1 << j;
    edited[j] ^= 1 << i;
    return new Pattern(name, edited);
  }

  /** Returns the number of neighbours of a vertex. */
  public int degree(int vertex) {
    return Integer.bitCount(rows[vertex]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pattern that
        && name.equals(that.name)
        && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return name;
  }
}
