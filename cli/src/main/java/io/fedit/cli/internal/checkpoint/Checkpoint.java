package io.fedit.cli.internal.checkpoint;

import io.fedit.graph.Edits;
import java.math.BigDecimal;

/**
 * How far a run has come.
 *
 * @param bound a lower bound that holds whatever the maximum cost, in the user's scale
 */
public record Checkpoint(Edits solution, BigDecimal bound) {}
