/** Random graphs with a known structure. */
@NullMarked
package io.fedit.graph.generator;

import org.jspecify.annotations.NullMarked;
