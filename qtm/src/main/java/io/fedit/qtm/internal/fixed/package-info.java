/** Finds a solution that keeps all fixed pairs, or the pairs that rule one out. */
@NullMarked
package io.fedit.qtm.internal.fixed;

import org.jspecify.annotations.NullMarked;
