package io.fedit.qtm.internal.annealing;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.DoubleUnaryOperator;

/**
 * The randomness of a move. At a temperature T, annealing should pick each option with a
 * probability in proportion to exp(score / T). Adding Gumbel noise to each score and taking the
 * best does just that, so the search for the best place serves for annealing too. For a yes-or-no
 * step, adding logistic noise to its gain does the same. Both come from tables of quantiles.
 */
public final class Noise {
  private static final int BITS = 12;
  private static final double LOWEST_GUMBEL = -StrictMath.log(-StrictMath.log(0.5 / (1 << BITS)));

  // Shifted to be positive, so that an option worth 0 never drops below 0.
  private static final float[] GUMBEL =
      quantiles(p -> -StrictMath.log(-StrictMath.log(p)) - LOWEST_GUMBEL);
  private static final float[] LOGISTIC = quantiles(p -> StrictMath.log(p / (1 - p)));

  /** At a temperature of 0, this keeps the noise below half a unit, so it only decides ties. */
  private static final double TIE_BREAK = 1.0 / 32;

  private final boolean randomTies;
  private long state;
  private double temperature;
  private double optionScale;

  public Noise(long seed, boolean randomTies) {
    this.state = HashCommon.murmurHash3(seed + 1);
    this.randomTies = randomTies;
    setTemperature(0);
  }

  public void setTemperature(double newTemperature) {
    temperature = newTemperature;
    optionScale = temperature > 0 ? temperature : randomTies ? TIE_BREAK : 0;
  }

  public double temperature() {
    return temperature;
  }

  /** Returns whether a move that gains nothing should leave the vertex where it is. */
  public boolean isSilent() {
    return optionScale == 0;
  }

  /** Returns what to add to one of several options. */
  public double forOption() {
    return optionScale * GUMBEL[(int) (nextLong() >>> (64 - BITS))];
  }

  /** Returns the most that {@link #forOption} can be. */
  public double largestForOption() {
    return optionScale * GUMBEL[GUMBEL.length - 1];
  }

  /** Returns what to add to the gain of a yes-or-no step. */
  public double forStep() {
    return temperature * LOGISTIC[(int) (nextLong() >>> (64 - BITS))];
  }

  /** Decides a yes-or-no step that gains nothing. */
  public boolean forTie() {
    return randomTies && nextLong() < 0;
  }

  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  double nextDouble() {
    return (double) (nextLong() >>> 11) * 0x1.0p-53;
  }

  public double logUniform(double least, double most) {
    return least * StrictMath.pow(most / least, nextDouble());
  }

  /** Knuth's linear congruential generator: one multiplication, and good in its high bits. */
  public long nextLong() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return state;
  }

  public void shuffle(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int j = from + nextInt(i - from + 1);
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
  }

  private static float[] quantiles(DoubleUnaryOperator inverse) {
    float[] table = new float[1 << BITS];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) inverse.applyAsDouble((i + 0.5) / table.length);
    }
    return table;
  }
}
