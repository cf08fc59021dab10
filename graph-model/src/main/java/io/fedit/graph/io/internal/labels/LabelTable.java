package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.PlainNumbers;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Numbers the vertices of a file that names them. While reading, a label is a <em>code</em>: a
 * small number stands for itself, and other text for the complement of its index in a pool. If all
 * labels are small numbers, vertices are in their order, else in the order of first appearance.
 */
public final class LabelTable {
  private final Source source;
  private final TextPool pool = new TextPool();
  private final PairList pairs;
  private final TextBatch batch;

  public LabelTable(Source source, PairList pairs) {
    this.source = source;
    this.pairs = pairs;
    this.batch = new TextBatch(pool, pairs);
  }

  /** Adds the pair that two fields name. Its codes are in place only after {@link #flush}. */
  public void addPair(Fields fields, int one, int other, double weight) {
    pairs.add(0, 0, weight, fields.lines.number);
    setEnd(fields, one, 2 * pairs.size - 2);
    setEnd(fields, other, 2 * pairs.size - 1);
  }

  private void setEnd(Fields fields, int field, int place) {
    byte[] bytes = fields.lines.bytes;
    int from = fields.from(field);
    int to = fields.to(field);
    int number = PlainNumbers.value(bytes, from, to);
    if (number >= 0) {
      pairs.ends[place] = number;
    } else if (bytes[from] != '\'' && isAscii(bytes, from, to)) {
      pool.checkRoom(to - from, source, fields.lines.number);
      batch.add(bytes, from, to, place);
    } else {
      pairs.ends[place] = code(fields, field);
    }
  }

  public void flush() {
    batch.flush();
  }

  /** Returns the code of a field, without the mark that kept it from being a formula. */
  public int code(Fields fields, int field) {
    byte[] bytes = fields.lines.bytes;
    int from = fields.from(field);
    int to = fields.to(field);
    return bytes[from] != '\'' && isAscii(bytes, from, to)
        ? code(bytes, from, to, fields.lines.number)
        : code(Cells.unguard(fields.text(field)), fields.lines.number);
  }

  public int code(String label, long line) {
    byte[] bytes = label.getBytes(StandardCharsets.UTF_8);
    return code(bytes, 0, bytes.length, line);
  }

  private int code(byte[] bytes, int from, int to, long line) {
    int number = PlainNumbers.value(bytes, from, to);
    if (number >= 0) {
      return number;
    }
    pool.checkRoom(to - from, source, line);
    return ~pool.add(bytes, from, to);
  }

  private static boolean isAscii(byte[] bytes, int from, int to) {
    int all = 0;
    for (int i = from; i < to; i++) {
      all |= bytes[i];
    }
    return all >= 0;
  }

  /**
   * Replaces the codes of the pairs and of these vertices by vertices, and returns the labels of
   * those.
   */
  public Labels resolve(IntArrayList lone) {
    flush();
    int[][] lists = {lone.elements(), pairs.ends};
    int[] sizes = {lone.size(), 2 * pairs.size};
    Labels labels = pool.size() == 0 ? byValue(lists, sizes) : byAppearance(lists, sizes);
    if (labels.size() > Limits.VERTICES) {
      throw source.error(0, "there are more vertices than the limit of " + Limits.VERTICES);
    }
    if (pool.size() > 0) {
      LabelDoubts.note(labels, source);
    }
    return labels;
  }

  private static Labels byValue(int[][] lists, int[] sizes) {
    NumberRanks ranks = new NumberRanks(lists, sizes);
    for (int list = 0; list < lists.length; list++) {
      ranks.replace(lists[list], sizes[list]);
    }
    return ranks.labels();
  }

  private Labels byAppearance(int[][] lists, int[] sizes) {
    IntArrayList codes = new IntArrayList();
    // Both hold a vertex plus one, so that 0 means not seen yet.
    int[] ofText = new int[pool.size()];
    Int2IntOpenHashMap ofNumber = new Int2IntOpenHashMap();
    for (int list = 0; list < lists.length; list++) {
      int[] ends = lists[list];
      for (int i = 0; i < sizes[list]; i++) {
        int code = ends[i];
        int seen = code < 0 ? ofText[~code] : ofNumber.get(code);
        if (seen == 0) {
          codes.add(code);
          seen = codes.size();
          if (code < 0) {
            ofText[~code] = seen;
          } else {
            ofNumber.put(code, seen);
          }
        }
        ends[i] = seen - 1;
      }
    }
    int[] codeOf = Arrays.copyOf(codes.elements(), codes.size());
    Labels texts = pool.labels();
    return Labels.computed(
        codeOf.length, v -> codeOf[v] < 0 ? texts.get(~codeOf[v]) : Integer.toString(codeOf[v]));
  }
}
