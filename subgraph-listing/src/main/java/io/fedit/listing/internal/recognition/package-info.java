/** Decides in near-linear time whether a graph is free of a well-known family. */
@NullMarked
package io.fedit.listing.internal.recognition;

import org.jspecify.annotations.NullMarked;
