/** The algorithms that list the copies of patterns. */
@NullMarked
package io.fedit.listing.internal.search;

import org.jspecify.annotations.NullMarked;
