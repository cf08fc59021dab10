/** Guesses the layout of a table from its first rows: separator, header and columns. */
@NullMarked
package io.fedit.graph.io.internal.table;

import org.jspecify.annotations.NullMarked;
