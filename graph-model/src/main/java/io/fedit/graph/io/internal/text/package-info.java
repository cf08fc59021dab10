/**
 * Bytes, lines and fields of a file that is being read, and the words for what is wrong with it.
 */
@NullMarked
package io.fedit.graph.io.internal.text;

import org.jspecify.annotations.NullMarked;
