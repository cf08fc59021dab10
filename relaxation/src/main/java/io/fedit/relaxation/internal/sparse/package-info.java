/** The relaxation of a network of any size, in memory that grows with its edges and rows. */
@NullMarked
package io.fedit.relaxation.internal.sparse;

import org.jspecify.annotations.NullMarked;
