/** Counts small subgraphs and their orbits without listing them. */
@NullMarked
package io.fedit.listing.internal.census;

import org.jspecify.annotations.NullMarked;
