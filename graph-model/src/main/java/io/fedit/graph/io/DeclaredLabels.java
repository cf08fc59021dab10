package io.fedit.graph.io;

import io.fedit.graph.Labels;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.charset.StandardCharsets;

/** The names of a file that lists its vertices, each of them once. */
final class DeclaredLabels {
  private final Source source;
  private final TextPool pool = new TextPool();
  private final LongArrayList lines = new LongArrayList();

  DeclaredLabels(Source source) {
    this.source = source;
  }

  void add(String name, long line) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    pool.checkRoom(bytes.length, source, line);
    int vertex = pool.add(bytes, 0, bytes.length);
    if (vertex < lines.size()) {
      throw source.error(
          line,
          ("the name " + Messages.quote(name) + " was given on line " + lines.getLong(vertex))
              + " already; each vertex needs its own");
    }
    lines.add(line);
  }

  int size() {
    return lines.size();
  }

  Labels labels() {
    return pool.labels();
  }
}
