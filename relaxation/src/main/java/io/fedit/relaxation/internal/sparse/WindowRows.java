package io.fedit.relaxation.internal.sparse;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.RowDraft;
import io.fedit.relaxation.internal.RowStore;
import io.fedit.relaxation.internal.Rows;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Takes the rows that separators find in a window, and stores them in a shard. */
final class WindowRows implements RowStore {
  private final Window window;
  private final Shard shard;
  private final PairColumns pairs;
  private final long[] apart;

  /** The hashes of the centre's rows. */
  private final LongArrayList known = new LongArrayList();

  /** The window's variables that the new row has terms for. */
  private final IntArrayList moved = new IntArrayList();

  private int end;

  WindowRows(Window window, Shard shard, PairColumns pairs) {
    this.window = window;
    this.shard = shard;
    this.pairs = pairs;
    apart = new long[Bits.words(window.vertices.length)];
  }

  /** Is called when the window has moved to this centre. */
  void enter(int centre) {
    known.clear();
    int first = shard.rowStart[centre];
    known.addElements(0, shard.stored.rows.hash, first, shard.rowStart[centre + 1] - first);
  }

  @Override
  public boolean precedes(int u, int v) {
    return window.vertices[u] < window.vertices[v];
  }

  @Override
  public float inversion(int u, int v) {
    int column = window.column(u, v);
    return column < 0 ? 0 : (float) pairs.state.value(column + 1);
  }

  double valueOf(int variable) {
    int u = Variables.first(variable);
    int v = Variables.second(variable);
    return Variables.isEdge(variable) ? window.graph.value[u][v] : inversion(u, v);
  }

  @Override
  public int add(RowDraft draft) {
    long hash = hash(draft);
    // The reduced costs of regions have to be those that a checker finds, from the whole row.
    if (known.contains(hash) || (shard.certified && !isWhole(draft))) {
      return 0;
    }
    known.add(hash);
    SparseRows stored = shard.stored;
    Rows rows = stored.rows;
    int size = draft.apartSize;
    stored.reserve(
        draft.length + size * size / 2, (SparseRows.HEAD + 2) * (draft.length + 1) + size);
    int begin = rows.termCount();
    end = begin;
    moved.clear();
    int limit = draft.limit + addExplicitTerms(draft);
    int explicitEnd = end;
    addNonEdges(draft);
    if (size > 1) {
      addGroup(draft.apart, size);
    }
    if (draft.derivation != null) {
      int[] named = draft.derivation.vertices;
      Arrays.setAll(named, i -> window.vertices[named[i]]);
    }
    rows.append(end, limit, shard.step(rows, begin, end), hash, draft);
    stored.describeLast(window.vertices[0], explicitEnd);
    shard.capLast(stored, Shard.FIRST_CAP);
    DualAscent.sweep(rows, pairs.state, rows.size - 1, rows.size);
    showMovedValues(begin);
    return end - begin + size;
  }

  /**
   * Adds the terms that have columns. A term that has none is left out if it is positive, which
   * only weakens the row. Returns what the limit has to rise by for the other terms left out.
   */
  private int addExplicitTerms(RowDraft draft) {
    int rise = 0;
    for (int k = 0; k < draft.length; k++) {
      int variable = draft.variables[k];
      int column = window.column(Variables.first(variable), Variables.second(variable));
      if (column >= 0 && !isGroup(draft, k, column)) {
        addTerm(Variables.isEdge(variable) ? column : column + 1, draft.coefficients[k], variable);
      } else if (!Variables.isEdge(variable)) {
        rise += Math.max(0, -draft.coefficients[k]);
      }
    }
    return rise;
  }

  /** Makes a group of each non-edge with a negative term, so that its column can come and go. */
  private void addNonEdges(RowDraft draft) {
    SparseRows stored = shard.stored;
    for (int k = 0; k < draft.length; k++) {
      if (draft.coefficients[k] > 0) {
        continue;
      }
      int u = Variables.first(draft.variables[k]);
      int v = Variables.second(draft.variables[k]);
      int column = window.column(u, v);
      if (isGroup(draft, k, column)) {
        int place = stored.openGroup(-draft.coefficients[k], 2);
        stored.groups[place] = Math.min(window.vertices[u], window.vertices[v]);
        stored.groups[place + 1] = Math.max(window.vertices[u], window.vertices[v]);
        if (column >= 0) {
          addTerm(column, draft.coefficients[k], draft.variables[k]);
        }
      }
    }
  }

  /** Returns whether no term has to be left out. */
  private boolean isWhole(RowDraft draft) {
    for (int k = 0; k < draft.length; k++) {
      int variable = draft.variables[k];
      int column = window.column(Variables.first(variable), Variables.second(variable));
      if (column < 0 && !isGroup(draft, k, column)) {
        return false;
      }
    }
    return true;
  }

  private boolean isGroup(RowDraft draft, int term, int column) {
    return draft.coefficients[term] < 0
        && Variables.isEdge(draft.variables[term])
        && (column < 0 || column >= pairs.firstNonEdgeColumn());
  }

  private void addGroup(int[] members, int size) {
    SparseRows stored = shard.stored;
    int place = stored.openGroup(1, size);
    int words = Bits.words(window.graph.size);
    Arrays.fill(apart, 0, words, 0);
    for (int i = 0; i < size; i++) {
      int u = members[i];
      stored.groups[place + i] = window.vertices[u];
      for (int word = 0; word < words; word++) {
        for (long both = window.graph.support[u][word] & apart[word]; both != 0; both &= both - 1) {
          int v = Bits.lowest(word, both);
          addTerm(window.column(u, v), -1, Variables.edge(u, v));
        }
      }
      Bits.set(apart, u, true);
    }
    Arrays.sort(stored.groups, place, place + size);
  }

  private void addTerm(int column, int coefficient, int variable) {
    shard.stored.rows.column[end] = column;
    shard.stored.rows.coefficient[end++] = (byte) coefficient;
    moved.add(variable);
  }

  private void showMovedValues(int begin) {
    for (int i = 0; i < moved.size(); i++) {
      int variable = moved.getInt(i);
      if (Variables.isEdge(variable)) {
        float value = (float) pairs.state.value(shard.stored.rows.column[begin + i]);
        window.graph.set(Variables.first(variable), Variables.second(variable), value);
      }
    }
  }

  private long hash(RowDraft draft) {
    long sum = 0;
    for (int k = 0; k < draft.length; k++) {
      long u = window.vertices[Variables.first(draft.variables[k])];
      long v = window.vertices[Variables.second(draft.variables[k])];
      long pair = Math.min(u, v) << 32 | Math.max(u, v);
      sum +=
          Rows.hashOfTerm(
              draft.coefficients[k], Variables.isEdge(draft.variables[k]) ? pair : ~pair - 1);
    }
    return Rows.hash(sum, draft.source);
  }
}
