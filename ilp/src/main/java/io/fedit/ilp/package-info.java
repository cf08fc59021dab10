/**
 * The {@code ilp} editor: row generation, by branch-and-cut in pure Java or on a MIP solver.
 * Plug-ins can add a {@link io.fedit.ilp.Separator} or a {@link io.fedit.ilp.RowPolicy}.
 */
@NullMarked
package io.fedit.ilp;

import org.jspecify.annotations.NullMarked;
