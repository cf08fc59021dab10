package io.fedit.cli.internal.report;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import io.fedit.cli.internal.terminal.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An attribute's values, numbered from the commonest. The first few have a colour each. */
final class Categories {
  static final int UNKNOWN = -1;

  /** A community's make-up names at most this many values. */
  private static final int MAX_PARTS = 8;

  private final String name;
  private final List<Multiset.Entry<String>> values;
  private final int[] numbers;

  Categories(String name, IntFunction<@Nullable String> valueOf, int vertexCount) {
    this.name = name;
    Multiset<String> counts = LinkedHashMultiset.create();
    for (int v = 0; v < vertexCount; v++) {
      String value = valueOf.apply(v);
      if (value != null) {
        counts.add(value);
      }
    }
    values = Multisets.copyHighestCountFirst(counts).entrySet().asList();
    Map<String, Integer> numberOf = new HashMap<>();
    values.forEach(value -> numberOf.put(value.getElement(), numberOf.size()));
    numbers = new int[vertexCount];
    Arrays.setAll(numbers, v -> numberOf.getOrDefault(valueOf.apply(v), UNKNOWN));
  }

  String name() {
    return name;
  }

  int count() {
    return values.size();
  }

  String value(int number) {
    return Objects.requireNonNull(values.get(number).getElement());
  }

  /** Returns the number of the value that a vertex of the whole graph has. */
  int of(int vertex) {
    return numbers[vertex];
  }

  /** Returns whether the values form groups, unlike names or measurements. */
  boolean formsGroups() {
    return count() > 0 && 2 * count() <= values.stream().mapToInt(Multiset.Entry::getCount).sum();
  }

  /** Gives the shown vertices' values, and what the shown communities are made of as a whole. */
  Json toJson(Excerpt excerpt) {
    List<Integer> shown = excerpt.perVertex(this::of);
    List<List<List<Integer>>> parts =
        IntStream.range(0, excerpt.communityCount())
            .mapToObj(rank -> parts(excerpt.wholeMembers(rank)))
            .toList();
    Map<Integer, String> texts = new TreeMap<>();
    Stream.of(
            IntStream.range(0, Math.min(count(), Palette.COLORS.size())).boxed(),
            shown.stream(),
            parts.stream().flatMap(List::stream).map(part -> part.get(0)))
        .flatMap(Function.identity())
        .filter(number -> number != UNKNOWN)
        .forEach(number -> texts.put(number, value(number)));
    return new Json()
        .put("name", name)
        .put("count", count())
        .put("texts", texts)
        .put("values", shown)
        .put("parts", parts);
  }

  /** Returns the commonest values among the members, each as its number and how often it occurs. */
  private List<List<Integer>> parts(int[] members) {
    Multiset<Integer> counts = LinkedHashMultiset.create();
    Arrays.stream(members).map(this::of).forEach(counts::add);
    return Multisets.copyHighestCountFirst(counts).entrySet().stream()
        .limit(MAX_PARTS)
        .map(part -> List.of(part.getElement(), part.getCount()))
        .toList();
  }
}
