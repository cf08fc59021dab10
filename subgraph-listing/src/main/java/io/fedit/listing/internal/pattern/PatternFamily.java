package io.fedit.listing.internal.pattern;

import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.ArrayList;
import java.util.List;

/** A family given by a list of patterns. An empty description stands for the derived one. */
public record PatternFamily(String name, String description, List<Pattern> patterns)
    implements Family {
  public PatternFamily {
    List<Pattern> distinct = new ArrayList<>();
    for (Pattern pattern : patterns) {
      if (distinct.stream().noneMatch(pattern::isIsomorphicTo)) {
        distinct.add(pattern);
      }
    }
    if (distinct.isEmpty()) {
      throw new IllegalArgumentException("the family '" + name + "' needs a pattern");
    }
    patterns = List.copyOf(distinct);
  }

  @Override
  public String description() {
    return description.isEmpty() ? Family.super.description() : description;
  }

  @Override
  public String toString() {
    return name;
  }
}
