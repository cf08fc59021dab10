/** The heuristic for any family. */
@NullMarked
package io.fedit.fpt.internal.greedy;

import org.jspecify.annotations.NullMarked;
