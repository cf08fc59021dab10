/** The pairs and weights that a file lists, and the rules that make edges and costs of them. */
@NullMarked
package io.fedit.graph.io.internal.pairs;

import org.jspecify.annotations.NullMarked;
