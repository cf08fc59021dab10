/** Lower bounds that pack conflicts. */
@NullMarked
package io.fedit.fpt.internal.packing;

import org.jspecify.annotations.NullMarked;
