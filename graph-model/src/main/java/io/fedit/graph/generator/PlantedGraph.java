package io.fedit.graph.generator;

import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.math3.util.MathArrays;

/**
 * A random quasi-threshold graph, disturbed by random edits: the model of Brandes, Hamann, Strasser
 * and Wagner, <i>Fast Quasi-Threshold Editing</i> (2015), appendix E.
 *
 * <p>The sizes of the trees follow a power law with exponent -1, from 10 to a fifth of the
 * vertices; the last tree takes what is left. Each vertex picks its parent among the earlier ones
 * of its tree. Four fifths of the edits insert an edge and the rest delete one, all uniformly at
 * random. The number of edits therefore bounds the editing distance from above. Vertices are
 * labelled from 1. Immutable.
 */
public final class PlantedGraph {
  private static final int SMALLEST_TREE = 10;
  private static final int MAX_VERTICES = 30_000_000;
  private static final int MAX_EDITS = 100_000_000;

  private final Forest skeleton;
  private final Edits edits;

  private PlantedGraph(Forest skeleton, Edits edits) {
    this.skeleton = skeleton;
    this.edits = edits;
  }

  /** Starts a graph with 1 to 30 million vertices. */
  public static Builder builder(int vertexCount) {
    return new Builder(checked("vertices", vertexCount, 1, MAX_VERTICES));
  }

  /** Returns the disturbed graph. */
  public Graph graph() {
    return edits.graph();
  }

  /** Returns the skeleton of the graph before it was disturbed. */
  public Forest skeleton() {
    return skeleton;
  }

  /** Returns the edits that undo the disturbance. */
  public Edits edits() {
    return edits;
  }

  private static int checked(String things, int count, int least, int most) {
    if (count < least || count > most) {
      throw new IllegalArgumentException(
          "the number of " + things + " must be from " + least + " to " + most + ", not " + count);
    }
    return count;
  }

  /** The parameters of the model. The same ones give the same graph. Not thread-safe. */
  public static final class Builder {
    private final int vertexCount;
    private int editCount;
    private long seed;
    private boolean shuffled;

    private Builder(int vertexCount) {
      this.vertexCount = vertexCount;
    }

    /** Sets the number of random edits; by default 0. */
    public Builder edits(int count) {
      editCount = checked("edits", count, 0, MAX_EDITS);
      return this;
    }

    /** Sets the seed; by default 0. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Numbers the vertices at random. By default they go tree by tree, parents first. */
    public Builder shuffled(boolean value) {
      shuffled = value;
      return this;
    }

    /**
     * Generates the graph, in expected time nearly linear in its size.
     *
     * @throws IllegalArgumentException if the graph has too few pairs for the edits
     */
    public PlantedGraph build() {
      // The first draws of Random hardly differ between small seeds.
      Random random = new Random(HashCommon.murmurHash3(seed));
      Forest skeleton = forest(random);
      Graph planted = skeleton.closure(Labels.numbered(vertexCount, 1));
      LongSet pairs = disturbance(CsrGraph.of(planted), random);
      return new PlantedGraph(skeleton, flip(flip(planted, pairs).apply(), pairs));
    }

    private Forest forest(Random random) {
      int[] ids = MathArrays.natural(vertexCount);
      // Drawn either way, so that shuffling changes the numbers but not the trees.
      Random order = new Random(random.nextLong());
      if (shuffled) {
        MathArrays.shuffle(ids, RandomGeneratorFactory.createRandomGenerator(order));
      }
      double spread = (Math.max(SMALLEST_TREE, vertexCount / 5) + 1.0) / SMALLEST_TREE;
      int[] parents = new int[vertexCount];
      for (int root = 0; root < vertexCount; ) {
        int drawn = (int) (SMALLEST_TREE * StrictMath.pow(spread, random.nextDouble()));
        int size = Math.min(drawn, vertexCount - root);
        parents[ids[root]] = Forest.NO_PARENT;
        for (int i = 1; i < size; i++) {
          parents[ids[root + i]] = ids[root + random.nextInt(i)];
        }
        root += size;
      }
      return Forest.of(parents);
    }

    private LongSet disturbance(CsrGraph graph, Random random) {
      int deletions = editCount / 5;
      int insertions = editCount - deletions;
      long gaps = Pairs.count(vertexCount) - graph.edgeCount();
      if (deletions > graph.edgeCount() || insertions > gaps) {
        throw new IllegalArgumentException(
            ("too many edits: they would delete " + deletions + " of " + graph.edgeCount())
                + (" edges and insert " + insertions + " of " + gaps + " other pairs"));
      }
      LongSet pairs = new LongOpenHashSet(editCount);
      int[] offsets = graph.offsets();
      while (pairs.size() < deletions) {
        int arc = random.nextInt(2 * graph.edgeCount());
        int found = Arrays.binarySearch(offsets, arc);
        int u = found >= 0 ? found : -found - 2;
        while (offsets[u + 1] <= arc) {
          u++;
        }
        pairs.add(Pairs.of(u, graph.target(arc)));
      }
      while (pairs.size() < editCount) {
        int u = random.nextInt(vertexCount);
        int v = random.nextInt(vertexCount);
        if (u != v && !graph.hasEdge(u, v)) {
          pairs.add(Pairs.of(u, v));
        }
      }
      return pairs;
    }

    private static Edits flip(Graph graph, LongSet pairs) {
      Edits.Builder edits = Edits.builder(graph);
      pairs.forEach((long pair) -> edits.add(Pairs.smaller(pair), Pairs.larger(pair)));
      return edits.build();
    }
  }
}
