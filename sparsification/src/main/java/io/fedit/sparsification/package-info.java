/**
 * Dominance, spines, backbones and layout, after Ortmann, <i>Combinatorial Algorithms for Graph
 * Sparsification</i> ("the thesis" in this package).
 */
@NullMarked
package io.fedit.sparsification;

import org.jspecify.annotations.NullMarked;
