/** The separators: each finds one kind of row that the fractional point violates. */
@NullMarked
package io.fedit.relaxation.internal.cuts;

import org.jspecify.annotations.NullMarked;
