package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.charset.StandardCharsets;

/** The names of a file that lists its vertices, each of them once. */
public final class DeclaredLabels {
  private final Source source;
  private final TextPool pool = new TextPool();
  private final LongArrayList lines = new LongArrayList();

  public DeclaredLabels(Source source) {
    this.source = source;
  }

  /** Labels vertices by their names, where they have one, or all by their ids if names repeat. */
  public static Labels preferring(Int2ObjectMap<String> names, Labels ids, Source source) {
    if (names.isEmpty()) {
      return ids;
    }
    TextPool pool = new TextPool();
    for (int v = 0; v < ids.size(); v++) {
      String name = names.getOrDefault(v, "");
      byte[] bytes = (name.isEmpty() ? ids.get(v) : name).getBytes(StandardCharsets.UTF_8);
      pool.checkRoom(bytes.length, source, 0);
      int earlier = pool.add(bytes, 0, bytes.length);
      if (earlier < v) {
        String repeated = Messages.quote(pool.labels().get(earlier));
        source.note("two vertices are named " + repeated + ", so all are labelled by their ids");
        return ids;
      }
    }
    return pool.labels();
  }

  public void add(String name, long line) {
    if (name.isEmpty()) {
      throw source.error(line, "vertex " + (size() + 1) + " has no name");
    }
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

  public int size() {
    return lines.size();
  }

  public Labels labels() {
    return pool.labels();
  }
}
