/**
 * The editors {@code fpt} and {@code greedy}, for any family and any costs.
 *
 * <p>A {@link io.fedit.editing.Plugin} adds a strategy to {@code fpt} by binding a {@link
 * io.fedit.fpt.LowerBound}, a {@link io.fedit.fpt.BranchingRule} or a {@link
 * io.fedit.fpt.SearchStrategy} to a name:
 *
 * <pre>{@code
 * bindStrategy(LowerBound.class, "mine").to(MyBound.class); // --set fpt.bound=mine
 * }</pre>
 */
@NullMarked
package io.fedit.fpt;

import org.jspecify.annotations.NullMarked;
