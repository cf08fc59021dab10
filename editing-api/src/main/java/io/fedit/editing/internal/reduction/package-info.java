/** Cuts a problem into independent kernels, and shares the time among them. */
@NullMarked
package io.fedit.editing.internal.reduction;

import org.jspecify.annotations.NullMarked;
