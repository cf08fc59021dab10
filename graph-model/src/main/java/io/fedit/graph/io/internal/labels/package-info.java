/** Numbers the vertices that a file names. */
@NullMarked
package io.fedit.graph.io.internal.labels;

import org.jspecify.annotations.NullMarked;
