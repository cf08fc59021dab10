package io.fedit.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named columns of text about the vertices of a graph. A vertex may lack a value. Immutable. */
public final class VertexAttributes {
  private final int vertexCount;
  private final Map<String, @Nullable String[]> columns;

  private VertexAttributes(int vertexCount, Map<String, @Nullable String[]> columns) {
    this.vertexCount = vertexCount;
    this.columns = columns;
  }

  /** Returns attributes without a column. */
  public static VertexAttributes none(int vertexCount) {
    return builder(vertexCount).build();
  }

  public static Builder builder(int vertexCount) {
    return new Builder(vertexCount);
  }

  public int vertexCount() {
    return vertexCount;
  }

  /** Returns whether there is no column. */
  public boolean isEmpty() {
    return columns.isEmpty();
  }

  /** Returns the names of the columns, in the order in which they were added. */
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /**
   * Returns a vertex's value in a column, if it has one.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Optional<String> value(String name, int vertex) {
    @Nullable String[] column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException("there is no attribute '" + name + "' among " + names());
    }
    return Optional.ofNullable(column[vertex]);
  }

  /** Returns these columns and the other's. Where both have a name, the other's column holds. */
  public VertexAttributes with(VertexAttributes other) {
    if (other.vertexCount != vertexCount) {
      throw new IllegalArgumentException(
          "attributes of " + other.vertexCount + " vertices do not fit " + vertexCount);
    }
    Map<String, @Nullable String[]> both = new LinkedHashMap<>(columns);
    both.putAll(other.columns);
    return new VertexAttributes(vertexCount, both);
  }

  /** Collects values in any order. Not thread-safe. */
  public static final class Builder {
    private final int vertexCount;
    private final Map<String, @Nullable String[]> columns = new LinkedHashMap<>();

    private Builder(int vertexCount) {
      if (vertexCount < 0) {
        throw new IllegalArgumentException("negative number of vertices: " + vertexCount);
      }
      this.vertexCount = vertexCount;
    }

    /** Sets a value, and adds its column if that is new. Empty text is no value. */
    public Builder set(String name, int vertex, String value) {
      Objects.checkIndex(vertex, vertexCount);
      @Nullable String[] column = columns.computeIfAbsent(name, key -> new String[vertexCount]);
      column[vertex] = value.isEmpty() ? null : value;
      return this;
    }

    public VertexAttributes build() {
      Map<String, @Nullable String[]> copy = new LinkedHashMap<>();
      columns.forEach((name, column) -> copy.put(name, column.clone()));
      return new VertexAttributes(vertexCount, copy);
    }
  }
}
