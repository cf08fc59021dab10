/** What follows from patterns alone: embeddings, symmetries and the traits of a family. */
@NullMarked
package io.fedit.listing.internal.pattern;

import org.jspecify.annotations.NullMarked;
