package io.fedit.editing.internal.certificate;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;

/**
 * The variables of a tree, numbered as they are first named, and their costs in ticks. For u < v,
 * the variable (u, v) says that uv is an edge, and (v, u) that v is above u in the skeleton.
 */
final class Variables {
  static final byte FREE = -1;

  final Weights weights;

  /** What raising a variable from 0 to 1 costs; 0 for one whose pair must not change. */
  final LongArrayList cost = new LongArrayList();

  /** The value that a variable has at every node, or {@link #FREE}. */
  final ByteArrayList constant = new ByteArrayList();

  /** For each variable, the edge variable of its pair. */
  final IntArrayList edge = new IntArrayList();

  /** By the larger vertex: the smaller for an edge variable, and its complement for the other. */
  final Int2IntOpenHashMap[] numbers;

  private final int shift;
  private final long step;
  private final BigInteger total;

  /** A step, the greatest common divisor of the finite weights, has 2 to the shift ticks. */
  Variables(Weights weights, int shift) {
    this.weights = weights;
    this.shift = shift;
    numbers = new Int2IntOpenHashMap[weights.size()];
    long others = (long) weights.size() * (weights.size() - 1) / 2 - weights.listed.edgeCount();
    long gcd = others > 0 ? finiteSize(weights.unlisted) : 0;
    BigInteger twice = BigInteger.valueOf(gcd).multiply(BigInteger.valueOf(2 * others));
    for (int arc = 0; arc < 2 * weights.listed.edgeCount(); arc++) {
      long size = finiteSize(weights.ofArc(arc));
      twice = twice.add(BigInteger.valueOf(size));
      for (long rest = size; rest != 0 && gcd != 1; ) {
        long remainder = gcd % rest;
        gcd = rest;
        rest = remainder;
      }
    }
    step = Math.max(1, gcd);
    total = twice.shiftRight(1);
  }

  /** Returns the number of a variable, for two distinct vertices. */
  int of(int first, int second) {
    int larger = Math.max(first, second);
    if (numbers[larger] == null) {
      numbers[larger] = new Int2IntOpenHashMap(4);
      numbers[larger].defaultReturnValue(-1);
    }
    int key = first < second ? first : ~second;
    int number = numbers[larger].get(key);
    if (number < 0) {
      int ofEdge = first < second ? cost.size() : of(second, first);
      long weight = first < second ? weights.of(first, second) : 0;
      number = cost.size();
      numbers[larger].put(key, number);
      edge.add(ofEdge);
      cost.add(ticks(weight));
      constant.add(Math.abs(weight) < Weights.INFINITE ? FREE : (byte) (weight > 0 ? 1 : 0));
    }
    return number;
  }

  /** Returns what making a pair of this weight an edge costs, its size rounded down. */
  long ticks(long weight) {
    long steps = finiteSize(weight) / step;
    return -Long.signum(weight)
        * (shift < 0 ? steps >> -shift : Math.multiplyExact(steps, 1L << shift));
  }

  /** Rounds a bound up to a whole step. No solution can cost more than all finite weights. */
  long toUnits(long ticks) {
    BigInteger steps = BigInteger.valueOf(-Math.max(0, ticks)).shiftRight(shift).negate();
    BigInteger units = steps.multiply(BigInteger.valueOf(step));
    boolean none = ticks == Weights.INFINITE || units.compareTo(total) > 0;
    return none ? Weights.INFINITE : Weights.finite(units.longValueExact());
  }

  private static long finiteSize(long weight) {
    return Math.abs(weight) == Weights.INFINITE ? 0 : Math.abs(weight);
  }
}
