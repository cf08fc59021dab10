/** Reads and writes graphs, edits, communities and skeletons. Start at {@link GraphFiles}. */
@NullMarked
package io.fedit.graph.io;

import org.jspecify.annotations.NullMarked;
