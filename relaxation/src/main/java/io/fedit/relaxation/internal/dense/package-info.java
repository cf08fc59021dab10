/**
 * The relaxation of a problem that fits a matrix, with the fixings and saved states that a search
 * tree needs.
 */
@NullMarked
package io.fedit.relaxation.internal.dense;

import org.jspecify.annotations.NullMarked;
