/** Patterns, forbidden families, listing, counting and recognition. */
@NullMarked
package io.fedit.listing;

import org.jspecify.annotations.NullMarked;
