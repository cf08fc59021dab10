package io.fedit.editing.internal.certificate;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Checks the steps of a certificate one by one. The manual gives the argument for each rule. */
final class Steps {
  private static final int MAX_SHIFT = 62;

  /** Disjoint parts of a problem, whose bounds add up. */
  private static final class Split {
    final Weights weights;
    final BitSet taken = new BitSet();
    long sum;

    Split(Weights weights) {
      this.weights = weights;
    }
  }

  private final StepReader in;
  private final FamilyRules family;
  private final Map<String, LocalInequality> locals = new HashMap<>();
  private final Long2ObjectOpenHashMap<Object> byId = new Long2ObjectOpenHashMap<>();

  /** Each passes a bound on to something that was defined before it, so the last goes first. */
  private final Deque<Runnable> settlements = new ArrayDeque<>();

  Steps(StepReader in, FamilyRules family, Claim input) {
    this.in = in;
    this.family = family;
    defineClaim(0, input);
  }

  void check(String keyword) {
    switch (keyword) {
      case "split" -> split(in.number(), get(Claim.class));
      case "part" -> part(in.number(), get(Split.class));
      case "merge" -> merge(in.number(), get(Claim.class));
      case "tree" -> tree(in.number(), get(Claim.class));
      case "dominates" -> dominates(get(Node.class).tree.variables);
      case "row" -> define(in.number(), row(get(Node.class).tree.variables));
      case "branch" -> branch(leaf());
      case "bound" -> bound(leaf());
      case "impossible" -> impossible(leaf());
      case "region" -> region(in.number(), get(Node.class).tree);
      default -> throw in.error("there is no step '" + keyword + "'");
    }
  }

  /** Passes all bounds on to the input. */
  void settle() {
    settlements.forEach(Runnable::run);
  }

  private void split(long id, Claim parent) {
    Split split = new Split(parent.weights);
    define(id, split);
    settlements.push(() -> parent.raise(split.sum));
  }

  private void part(long id, Split split) {
    int[] vertices = in.vertices(split.weights.size());
    take(vertices, split.taken);
    Weights weights = split.weights.induced(vertices);
    defineClaim(id, new Claim(weights, bound -> split.sum = Claim.sum(split.sum, bound)));
  }

  private void merge(long id, Claim parent) {
    Weights weights = parent.weights;
    int[] ids = new int[weights.size()];
    Arrays.setAll(ids, v -> in.number(0, ids.length - 1));
    Partition classes = Partition.of(ids);
    for (int part = 0; part < classes.count(); part++) {
      int[] members = classes.members(part);
      for (int v : Arrays.copyOfRange(members, 1, members.length)) {
        int u = members[0];
        in.require(
            weights.dominates(u, v) && weights.dominates(v, u), "merged vertices are no twins");
      }
    }
    defineClaim(id, new Claim(weights.merged(classes), parent::raise));
  }

  private void tree(long id, Claim claim) {
    int shift = in.number(-MAX_SHIFT, MAX_SHIFT);
    Weights weights = claim.weights.induced(in.vertices(claim.weights.size()));
    Tree tree = new Tree(claim, new Variables(weights, shift));
    define(id, new Node(tree, null));
    settlements.push(tree::settle);
  }

  private void dominates(Variables variables) {
    int u = in.number(0, variables.weights.size() - 1);
    int v = in.number(u + 1, variables.weights.size() - 1);
    requireSkeletons();
    in.require(variables.weights.dominates(u, v), "the first vertex does not dominate the second");
    variables.constant.set(variables.of(v, u), (byte) 0);
  }

  private Row row(Variables variables) {
    String kind = in.word();
    int n = variables.weights.size();
    switch (kind) {
      case "pattern" -> {
        String signs = in.word();
        int[] vertices = in.vertices(n);
        in.require(family.forbids(signs, vertices.length), "the family does not forbid this shape");
        return Row.pattern(variables, signs, vertices);
      }
      case "partition" -> {
        int inS = in.number(0, n);
        int[] vertices = in.vertices(n);
        in.require(family.onlyClusters(), "this row holds for cluster graphs only");
        in.require(inS <= vertices.length, "the row has too few vertices");
        return Row.partition(variables, inS, vertices);
      }
      case "ancestors" -> {
        int[] vertices = in.vertices(n);
        requireSkeletons();
        in.require(vertices.length >= 2, "the row has too few vertices");
        return Row.ancestors(variables, vertices);
      }
      case "non-edges" -> {
        String forms = in.word();
        int[] ends = in.vertices(n);
        long pairs = ends.length / 2;
        requireSkeletons();
        in.require(
            ends.length % 2 == 0
                && forms.length() == pairs * (pairs - 1) / 2
                && forms.chars().allMatch(form -> form >= '0' && form <= '4'),
            "the row needs pairs of vertices, and a digit from 0 to 4 for each two pairs");
        return Row.nonEdges(variables, forms, ends);
      }
      case "local" -> {
        String terms = in.word();
        int[] vertices = in.vertices(n);
        in.require(
            locals.containsKey(terms) || LocalInequality.isWellFormed(terms),
            "the row's terms cannot be read");
        LocalInequality inequality =
            locals.computeIfAbsent(terms, unused -> new LocalInequality(terms, family));
        if (inequality.usesSkeleton) {
          requireSkeletons();
        }
        in.require(
            vertices.length == inequality.coefficient.length,
            "the row needs a vertex for each letter");
        return Row.local(variables, inequality, vertices);
      }
      case "half" -> {
        return half(variables);
      }
      default -> throw in.error("there is no kind of row '" + kind + "'");
    }
  }

  private Row half(Variables variables) {
    List<Row> summands = new ArrayList<>();
    for (int left = in.number(1, Integer.MAX_VALUE); left > 0; left--) {
      summands.add(rowOf(variables));
    }
    return Row.half(variables, summands, variables(variables));
  }

  private void branch(Node node) {
    int variable = variable(node.tree.variables);
    node.branched = true;
    for (int value = 0; value < 2; value++) {
      Node child = new Node(node.tree, node);
      child.fix(variable, value);
      child.checkFixings();
      define(in.number(), child);
    }
  }

  private void bound(Node node) {
    Tree tree = node.tree;
    List<Row> rows = new ArrayList<>();
    LongArrayList multipliers = new LongArrayList();
    while (in.hasNumber()) {
      rows.add(rowOf(tree.variables));
      multipliers.add(in.number());
      in.require(multipliers.topLong() >= 0, "a multiplier is negative");
    }
    // These are read first, since only a variable that has been named gets a reduced cost.
    in.require(!in.hasMore() || in.word().equals("fix"), "only 'fix' may follow the multipliers");
    IntSet toFix = variables(tree.variables);

    byte[] values = node.values();
    Lagrangian sum = new Lagrangian(tree.variables, values);
    for (int i = 0; i < rows.size(); i++) {
      sum.add(rows.get(i), multipliers.getLong(i));
    }
    long bound = sum.finish();
    node.bound = Math.max(node.bound, bound);
    if (!tree.regions.isEmpty()) {
      in.require(!node.hasFixings(), "regions need a bound without fixings");
      defineRegions(tree, sum, bound);
    }
    for (int variable : toFix.toIntArray()) {
      if (values[variable] == Variables.FREE) {
        long reduced = sum.reducedCost(variable);
        long ofOther = Math.max(node.bound, Claim.sum(bound, Math.abs(reduced)));
        tree.setAside = Math.min(tree.setAside, ofOther);
        node.fix(variable, reduced < 0 ? 1 : 0);
      }
    }
    if (!toFix.isEmpty()) {
      node.checkFixings();
    }
  }

  private void impossible(Node node) {
    Row row = rowOf(node.tree.variables);
    Int2LongLinkedOpenHashMap terms = new Int2LongLinkedOpenHashMap();
    row.addTo(terms);
    byte[] values = node.values();
    long least = 0;
    for (var term : terms.int2LongEntrySet()) {
      byte value = values[term.getIntKey()];
      long coefficient = term.getLongValue();
      least =
          Math.addExact(
              least, value == Variables.FREE ? Math.min(0, coefficient) : value * coefficient);
    }
    in.require(
        least > row.limit || node.bound == Weights.INFINITE, "the fixings do not violate the row");
    node.bound = Weights.INFINITE;
  }

  private void region(long id, Tree tree) {
    int shift = in.number(0, MAX_SHIFT);
    int[] vertices = in.vertices(tree.variables.weights.size());
    tree.regions.add(new Tree.Region(id, shift, vertices));
    // Only a variable that has been named gets a reduced cost.
    complete(vertices.length).forEachEdge((u, v) -> edge(tree.variables, vertices[u], vertices[v]));
  }

  private void defineRegions(Tree tree, Lagrangian sum, long bound) {
    Variables variables = tree.variables;
    long[] total = {bound};
    settlements.push(() -> tree.claim.raise(variables.toUnits(total[0])));
    BitSet taken = new BitSet();
    for (Tree.Region region : tree.regions) {
      int[] vertices = region.vertices();
      take(vertices, taken);
      Weights.OfPair left =
          (u, v) -> {
            long weight = variables.weights.of(vertices[u], vertices[v]);
            long reduced = sum.reducedCost(edge(variables, vertices[u], vertices[v]));
            return Math.abs(weight) == Weights.INFINITE
                ? weight
                : -(reduced / (1L << region.shift()));
          };
      defineClaim(
          region.id(),
          new Claim(
              new Weights(complete(vertices.length), left, 0),
              units -> {
                total[0] = Claim.sum(total[0], Weights.times(units, 1L << region.shift()));
              }));
    }
    tree.regions.clear();
  }

  private static Graph complete(int size) {
    GraphBuilder graph = Graph.builder(size);
    for (int v = 1; v < size; v++) {
      for (int u = 0; u < v; u++) {
        graph.addEdge(u, v);
      }
    }
    return graph.build();
  }

  private static int edge(Variables variables, int u, int v) {
    return variables.of(Math.min(u, v), Math.max(u, v));
  }

  private int variable(Variables variables) {
    int first = in.number(0, variables.weights.size() - 1);
    int second = in.number(0, variables.weights.size() - 1);
    in.require(first != second, "a variable needs two vertices");
    if (first > second) {
      requireSkeletons();
    }
    return variables.of(first, second);
  }

  /** Reads the rest of the line. */
  private IntSet variables(Variables variables) {
    IntSet named = new IntOpenHashSet();
    while (in.hasMore()) {
      named.add(variable(variables));
    }
    return named;
  }

  private void requireSkeletons() {
    in.require(family.onlyQuasiThreshold(), "this step holds for quasi-threshold graphs only");
  }

  private void take(int[] vertices, BitSet taken) {
    for (int v : vertices) {
      in.require(!taken.get(v), "two problems whose bounds are added share a vertex");
      taken.set(v);
    }
  }

  private Node leaf() {
    Node node = get(Node.class);
    in.require(!node.branched, "the node has been split already");
    return node;
  }

  private Row rowOf(Variables variables) {
    Row row = get(Row.class);
    in.require(row.owner == variables, "the row belongs to another tree");
    return row;
  }

  private <T> T get(Class<T> kind) {
    long id = in.number();
    Object found = byId.get(id);
    if (!kind.isInstance(found)) {
      String name = kind == Claim.class ? "problem" : kind.getSimpleName().toLowerCase(Locale.ROOT);
      throw in.error("there is no " + name + " with the number " + id);
    }
    return kind.cast(found);
  }

  private void defineClaim(long id, Claim claim) {
    define(id, claim);
    settlements.push(claim::settle);
  }

  private void define(long id, Object thing) {
    in.require(byId.put(id, thing) == null, "a number is defined twice");
  }
}
