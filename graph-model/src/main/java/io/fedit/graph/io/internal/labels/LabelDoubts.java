package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** Labels are kept as given, but those that look like accidents of an export get a note. */
final class LabelDoubts {
  private static final int FEW = 2;

  private LabelDoubts() {}

  static void note(Labels labels, Source source) {
    Map<String, String> unusual = new HashMap<>();
    int texts = 0;
    String text = "";
    for (int v = 0; v < labels.size(); v++) {
      String label = labels.get(v);
      String plain = plain(label);
      if (!plain.equals(label)) {
        unusual.put(plain, label);
      } else if (!Row.isDigits(label)) {
        texts++;
        text = label;
      }
    }
    for (int v = 0; v < labels.size() && !unusual.isEmpty(); v++) {
      String twin = unusual.get(labels.get(v));
      if (twin != null) {
        source.note(
            (Messages.quote(labels.get(v)) + " and " + Messages.quote(twin))
                + " look alike, but are spelled differently and so are two vertices");
        return;
      }
    }
    if (texts > 0 && texts <= FEW && labels.size() - unusual.size() > 3 * texts) {
      source.note(
          "nearly all labels are numbers, but " + Messages.quote(text) + " is a vertex too");
    }
  }

  /** Removes what cannot be seen, composes accents, and makes 7 of 7.0. */
  private static String plain(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) >= 0x80) {
        String spaced = label.replace('\u00a0', ' ').replace("\u200b", "").replace("\ufeff", "");
        return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
      }
    }
    return label.endsWith(".0") ? label.substring(0, label.length() - 2) : label;
  }
}
