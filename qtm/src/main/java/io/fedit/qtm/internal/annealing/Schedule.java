package io.fedit.qtm.internal.annealing;

/**
 * How hot and how long the coolings of one kind of mover are. A mover with more places to choose
 * from loses its solution at a lower temperature, and one with cheap moves can afford more rounds.
 *
 * @param heat a factor for the temperature at which the cooling of the whole graph starts
 * @param wholeRounds the most rounds of that cooling
 * @param mildest the lowest temperature, in typical costs, at which a region's cooling starts
 * @param regionRounds the most rounds of a region's cooling
 * @param coreShare the share of the epochs that cool only the densest regions
 */
public record Schedule(
    double heat, int wholeRounds, double mildest, int regionRounds, double coreShare) {
  public static final Schedule SKELETON = new Schedule(1, 50, 1, 24, 0);
  public static final Schedule COTREE = new Schedule(0.5, 150, 0.4, 24, 0.75);

  /**
   * For a cotree that starts from a good solution, which a hot cooling would take long to regain.
   */
  public static final Schedule GOOD_COTREE = new Schedule(0.15, 150, 0.4, 24, 0.75);

  public static final Schedule CLUSTERS = new Schedule(0.4, 300, 0.3, 40, 0);
}
