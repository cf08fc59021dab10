/** Tables of the pairs of a problem and of the shapes of its family. */
@NullMarked
package io.fedit.fpt.internal.problem;

import org.jspecify.annotations.NullMarked;
