/** One reader and writer for each format. */
@NullMarked
package io.fedit.graph.io.internal.format;

import org.jspecify.annotations.NullMarked;
