/** Tables that speak of a known graph: edits, fixed pairs and values of vertices. */
@NullMarked
package io.fedit.graph.io.internal.solution;

import org.jspecify.annotations.NullMarked;
