package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.text.Normalizer;

/** Labels are kept as given, but those that look like accidents of an export get a note. */
final class LabelDoubts {
  private static final int FEW = 2;

  private LabelDoubts() {}

  static void note(Labels labels, Source source) {
    // Hashes stand in for the plain forms, of which there may be millions.
    long[] hashes = new long[labels.size()];
    boolean anyUnusual = false;
    int numbers = 0;
    int texts = 0;
    String text = "";
    for (int v = 0; v < labels.size(); v++) {
      String label = labels.get(v);
      String plain = plain(label);
      for (int i = 0; i < plain.length(); i++) {
        char lower = Character.toLowerCase(plain.charAt(i));
        anyUnusual |= lower != plain.charAt(i);
        hashes[v] = (hashes[v] ^ lower) * 0x100000001b3L + 1;
      }
      anyUnusual |= !plain.equals(label);
      if (!Row.isDigits(plain)) {
        texts++;
        text = label;
      } else if (plain.equals(label)) {
        numbers++;
      }
    }
    if (anyUnusual && noteTwins(labels, hashes, source)) {
      return;
    }
    if (texts > 0 && texts <= FEW && numbers > 2 * texts) {
      source.note(
          "nearly all labels are numbers, but " + Messages.quote(text) + " is a vertex too");
    }
  }

  private static boolean noteTwins(Labels labels, long[] hashes, Source source) {
    LongOpenHashSet seen = new LongOpenHashSet(hashes.length);
    for (int v = 0; v < hashes.length; v++) {
      if (seen.add(hashes[v])) {
        continue;
      }
      String label = labels.get(v);
      String twin = labels.get(LongArrayList.wrap(hashes).indexOf(hashes[v]));
      if (plain(twin).equalsIgnoreCase(plain(label))) {
        source.note(
            (Messages.quote(twin) + " and " + Messages.quote(label))
                + " look alike, but are spelled differently and so are two vertices");
        return true;
      }
    }
    return false;
  }

  /** Removes what cannot be seen, width and a final dot, composes accents, and makes 7 of 7.0. */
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
    return plain.substring(0, plain.length() - ending);
  }
}
