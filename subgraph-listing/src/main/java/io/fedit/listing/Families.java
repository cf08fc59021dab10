package io.fedit.listing;

import io.fedit.listing.internal.pattern.PatternFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The built-in families. */
public final class Families {
  private static final Family QUASI_THRESHOLD =
      family(
          "quasi-threshold", "C4,P4", "communities with a hierarchy: closures of rooted forests");
  private static final Family CLUSTER = family("cluster", "P3", "disjoint cliques");
  private static final Family COGRAPH =
      family("cograph", "P4", "built from single vertices by disjoint union and join");
  private static final Family THRESHOLD =
      family("threshold", "2K2,C4,P4", "all neighbourhoods are nested");
  private static final Family SPLIT =
      family("split", "2K2,C4,C5", "a clique as the core, an independent set as the periphery");
  private static final Family SPLIT_CLUSTER =
      family("split-cluster", "C4,C5,P5,bowtie,necktie", "disjoint split graphs");

  private Families() {}

  /** Returns {C4, P4}, whose free graphs are also called trivially perfect. */
  public static Family quasiThreshold() {
    return QUASI_THRESHOLD;
  }

  /** Returns {P3}. */
  public static Family cluster() {
    return CLUSTER;
  }

  /** Returns {P4}. */
  public static Family cograph() {
    return COGRAPH;
  }

  /** Returns {2K2, C4, P4}. */
  public static Family threshold() {
    return THRESHOLD;
  }

  /** Returns {2K2, C4, C5}. */
  public static Family split() {
    return SPLIT;
  }

  /** Returns {C4, C5, P5, bowtie, necktie}. */
  public static Family splitCluster() {
    return SPLIT_CLUSTER;
  }

  public static List<Family> builtIn() {
    return List.of(QUASI_THRESHOLD, CLUSTER, COGRAPH, THRESHOLD, SPLIT, SPLIT_CLUSTER);
  }

  /**
   * Reads a built-in name, or {@linkplain Pattern#parse patterns} joined by commas.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static Family parse(String text) {
    for (Family family : builtIn()) {
      if (family.name().equalsIgnoreCase(text.strip())) {
        return family;
      }
    }
    // Else a misspelt quasi-threshold, or "C4 P4", would pass as a pattern on two vertices.
    for (String part : text.split(",", -1)) {
      if (part.strip().matches("(?i)(?!co-)\\w{2,}[- ]\\w{2,}|[pck]\\d+( [pck]\\d+)+")) {
        throw new IllegalArgumentException(
            "unknown family '" + text + "'; write a name, or patterns joined by commas like C5,P5");
      }
    }
    List<Pattern> patterns = patterns(text);
    return Family.of(
        patterns.stream().map(Pattern::name).collect(Collectors.joining(",")), patterns);
  }

  private static Family family(String name, String patterns, String description) {
    return new PatternFamily(name, description, patterns(patterns));
  }

  private static List<Pattern> patterns(String text) {
    List<Pattern> patterns = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      patterns.add(Pattern.parse(part));
    }
    return patterns;
  }
}
