package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.text.Normalizer;
import java.util.Locale;

/** Labels are kept as given, but those that look like accidents of an export get a note. */
final class LabelDoubts {
  private static final int FEW = 2;

  private LabelDoubts() {}

  static void note(Labels labels, Source source) {
    // Hashes stand in for the plain forms, of which there may be millions.
    Long2IntOpenHashMap unusual = new Long2IntOpenHashMap();
    unusual.defaultReturnValue(-1);
    int numbers = 0;
    int texts = 0;
    String text = "";
    for (int v = 0; v < labels.size(); v++) {
      String label = labels.get(v);
      String plain = plain(label);
      if (!plain.equals(label) && noteTwins(labels, unusual.put(hash(plain), v), v, source)) {
        return;
      }
      if (Row.isDigits(label)) {
        numbers++;
      } else if (!Row.isDigits(plain)) {
        texts++;
        text = label;
      }
    }
    for (int v = 0; v < labels.size() && !unusual.isEmpty(); v++) {
      if (noteTwins(labels, v, unusual.get(hash(labels.get(v))), source)) {
        return;
      }
    }
    if (texts > 0 && texts <= FEW && numbers > 2 * texts) {
      source.note(
          "nearly all labels are numbers, but " + Messages.quote(text) + " is a vertex too");
    }
  }

  private static boolean noteTwins(Labels labels, int one, int other, Source source) {
    if (one < 0
        || other < 0
        || one == other
        || !plain(labels.get(one)).equals(plain(labels.get(other)))) {
      return false;
    }
    source.note(
        (Messages.quote(labels.get(one)) + " and " + Messages.quote(labels.get(other)))
            + " look alike, but are spelled differently and so are two vertices");
    return true;
  }

  private static long hash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L + 1;
    }
    return hash;
  }

  /** Removes what cannot be seen, letter case, width and a final dot, and makes 7 of 7.0. */
  private static String plain(String label) {
    String plain = label;
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) >= 0x80) {
        String visible = label.replace("\u200b", "").replace("\ufeff", "");
        plain = Normalizer.normalize(visible, Normalizer.Form.NFKC).strip();
        break;
      }
    }
    int ending = plain.endsWith(".0") ? 2 : plain.endsWith(".") ? 1 : 0;
    return plain.substring(0, plain.length() - ending).toLowerCase(Locale.ROOT);
  }
}
