/** Row generation on the MIP solvers of OR-Tools. */
@NullMarked
package io.fedit.ilp.internal.mip;

import org.jspecify.annotations.NullMarked;
