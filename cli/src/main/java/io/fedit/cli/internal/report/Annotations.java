package io.fedit.cli.internal.report;

import io.fedit.graph.VertexAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the vertices before any search.
 *
 * @param attributes those of the graph's file and of {@code --attributes}
 * @param requested the names of the latter
 * @param truth gives a vertex's known group, or null
 */
public record Annotations(
    @Nullable VertexAttributes attributes,
    List<String> requested,
    @Nullable IntFunction<@Nullable String> truth) {

  /** Returns all that a picture can colour vertices by. */
  List<Categories> categories(int vertexCount) {
    List<Categories> all = new ArrayList<>();
    VertexAttributes table = attributes != null ? attributes : VertexAttributes.none(vertexCount);
    for (String name : table.names()) {
      all.add(new Categories(name, v -> table.value(name, v).orElse(null), vertexCount));
    }
    if (truth != null) {
      all.add(new Categories("known group", truth, vertexCount));
    }
    return all;
  }
}
