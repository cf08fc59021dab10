package io.fedit.fpt;

import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Small problems over named, disconnected, unsolvable and random families. */
final class Cases {
  static final Editors EDITORS = Editors.of(new FptPlugin());

  private static final List<Family> FAMILIES = families();

  private Cases() {}

  static Problem problem(Random random) {
    int index = random.nextInt(3) == 0 ? random.nextInt(2) : random.nextInt(FAMILIES.size());
    return RandomProblems.of(random, FAMILIES.get(index), index < 3 ? 7 : 6);
  }

  private static List<Family> families() {
    List<Family> families = new ArrayList<>(Families.builtIn());
    for (String text : List.of("C5,P5", "2K2", "K2+K1", "K3,3K1", "3K1,P3", "K3,claw", "K2")) {
      families.add(Families.parse(text));
    }
    Random random = new Random(0);
    for (int i = 0; i < 12; i++) {
      families.add(Family.of("random", pattern(random), pattern(random)));
    }
    return families;
  }

  private static Pattern pattern(Random random) {
    int size = 3 + random.nextInt(3);
    StringJoiner text = new StringJoiner(" ");
    for (char v = 'a'; v < 'a' + size; v++) {
      text.add(String.valueOf(v));
      for (char u = 'a'; u < v; u++) {
        if (random.nextBoolean()) {
          text.add(u + "-" + v);
        }
      }
    }
    return Pattern.parse(text.toString());
  }
}
