/** What the movers share: weights, rounds, annealing, regions and crossover. */
@NullMarked
package io.fedit.qtm.internal.annealing;

import org.jspecify.annotations.NullMarked;
