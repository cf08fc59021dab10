package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** The result of reading text as a file, in a form that is easy to compare. */
record Reading(Instance instance, List<String> notes) {
  static Reading of(String name, String text) {
    return of(name, text, ReadOptions.defaults());
  }

  static Reading of(String name, String text, ReadOptions options) {
    return of(name, text.getBytes(UTF_8), options);
  }

  static Reading of(String name, byte[] bytes, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    return new Reading(
        GraphFiles.read(new ByteArrayInputStream(bytes), name, options.withNotes(notes::add)),
        notes);
  }

  static byte[] written(String name, Consumer<Output> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Output out = Output.of(bytes, name)) {
      content.accept(out);
      out.commit();
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  String summary() {
    return summary(instance);
  }

  /** Lists edges as "a~b", other pairs with a cost as "a!b", costs after "=", and lone vertices. */
  static String summary(Instance instance) {
    Graph graph = instance.graph();
    Graph listed = instance.costs().listedPairs();
    boolean uniform = instance.costs().isUniform();
    TreeSet<String> items = new TreeSet<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      boolean alone = true;
      for (int v = 0; v < graph.vertexCount(); v++) {
        if (graph.hasEdge(u, v) || (!uniform && listed.hasEdge(u, v))) {
          alone = false;
          if (graph.label(u).compareTo(graph.label(v)) < 0) {
            String cost = instance.costs().toDecimal(instance.cost(u, v)).toPlainString();
            String pair = graph.label(u) + (graph.hasEdge(u, v) ? "~" : "!") + graph.label(v);
            items.add(uniform ? pair : pair + "=" + cost);
          }
        }
      }
      if (alone) {
        items.add(graph.label(u));
      }
    }
    return String.join(" ", items);
  }
}
