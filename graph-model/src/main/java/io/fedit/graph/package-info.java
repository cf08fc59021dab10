/** Graphs, edit costs, edits, forests and partitions. */
@NullMarked
package io.fedit.graph;

import org.jspecify.annotations.NullMarked;
