package io.fedit.graph.io.internal.table;

import io.fedit.graph.io.internal.text.Cells;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Locale;

/**
 * Finds the column that belongs to the name of a row. The two may differ in letter case, and R
 * rewrites the names of columns: "1-a" becomes "X1.a".
 */
public final class MatrixHeader {
  private static final int NONE = -1;

  private final Object2IntMap<String> exact = new Object2IntOpenHashMap<>();
  private final Object2IntMap<String> caseless = new Object2IntOpenHashMap<>();
  private final Object2IntMap<String> bare = new Object2IntOpenHashMap<>();

  public MatrixHeader(List<String> names) {
    for (int column = 0; column < names.size(); column++) {
      String name = Cells.unguard(names.get(column));
      exact.put(name, column);
      putUnique(caseless, name.toLowerCase(Locale.ROOT), column);
      putUnique(bare, Row.name(name), column);
    }
  }

  private static void putUnique(Object2IntMap<String> columns, String key, int column) {
    columns.put(key, key.isEmpty() || columns.containsKey(key) ? NONE : column);
  }

  /** Returns the one column that fits, or -1. */
  public int of(String rowName) {
    String name = Cells.unguard(rowName);
    int column = exact.getOrDefault(name, NONE);
    column = column != NONE ? column : caseless.getOrDefault(name.toLowerCase(Locale.ROOT), NONE);
    column = column != NONE ? column : bare.getOrDefault(Row.name(name), NONE);
    boolean prefixed = !name.isEmpty() && !Character.isLetter(name.charAt(0));
    return column != NONE || !prefixed ? column : bare.getOrDefault("x" + Row.name(name), NONE);
  }
}
