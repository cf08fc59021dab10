package io.fedit.graph;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distinct names of a graph's vertices. Labels are text: 007 is not 7. Immutable. */
public final class Labels {
  private final int size;
  private final IntFunction<String> names;
  private final boolean numberedInFile;
  private volatile @Nullable Object2IntMap<String> index;

  private Labels(int size, IntFunction<String> names) {
    this(size, names, false);
  }

  private Labels(int size, IntFunction<String> names, boolean numberedInFile) {
    if (size < 0) {
      throw new IllegalArgumentException("negative number of vertices: " + size);
    }
    this.size = size;
    this.names = names;
    this.numberedInFile = numberedInFile;
  }

  /** Returns the labels {@code first, first + 1, ...}, which take no memory. */
  public static Labels numbered(int count, int first) {
    return new Labels(count, vertex -> Long.toString((long) first + vertex));
  }

  /**
   * Returns labels that are computed on demand, which spares large graphs a string for each vertex.
   * The function must be thread-safe and give each vertex a name of its own, always the same.
   */
  public static Labels computed(int count, IntFunction<String> names) {
    return new Labels(count, names);
  }

  /** Returns the given labels, and refuses a list that repeats one. */
  public static Labels of(List<String> names) {
    List<String> copy = List.copyOf(names);
    Labels labels = new Labels(copy.size(), copy::get);
    labels.index = labels.buildIndex();
    return labels;
  }

  /**
   * Returns equal labels for a graph whose file numbers the vertices from 1 and gives the labels
   * only in comments. A PACE solution for such a graph holds the numbers.
   */
  public Labels asNumberedInFile() {
    return new Labels(size, names, true);
  }

  /** Returns whether these labels come from {@link #asNumberedInFile}. */
  public boolean isNumberedInFile() {
    return numberedInFile;
  }

  public int size() {
    return size;
  }

  public String get(int vertex) {
    return names.apply(Objects.checkIndex(vertex, size));
  }

  /** Returns the vertex with this label, or -1. The first call may build an index. */
  public int indexOf(String label) {
    Object2IntMap<String> known = index;
    if (known == null) {
      known = buildIndex();
      index = known;
    }
    return known.getOrDefault(label, -1);
  }

  /** Returns the labels of these distinct vertices, in the given order. */
  public Labels select(int[] vertices) {
    int[] copy = vertices.clone();
    return new Labels(copy.length, vertex -> get(copy[vertex]));
  }

  private Object2IntMap<String> buildIndex() {
    Object2IntMap<String> map = new Object2IntOpenHashMap<>(size);
    for (int vertex = 0; vertex < size; vertex++) {
      map.put(get(vertex), vertex);
      if (map.size() <= vertex) {
        throw new IllegalArgumentException("two vertices have the label " + get(vertex));
      }
    }
    return map;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Labels that
            && size == that.size
            && IntStream.range(0, size).allMatch(vertex -> get(vertex).equals(that.get(vertex))));
  }

  @Override
  public int hashCode() {
    return size == 0 ? 0 : 31 * size + get(0).hashCode();
  }
}
