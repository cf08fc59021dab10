/** What one score means: whether its pair is an edge, and what editing the pair costs. */
@NullMarked
package io.fedit.graph.io.internal.scores;

import org.jspecify.annotations.NullMarked;
