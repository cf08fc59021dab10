/** Branch-and-cut: nodes, branching and the search for solutions on the way. */
@NullMarked
package io.fedit.ilp.internal.tree;

import org.jspecify.annotations.NullMarked;
