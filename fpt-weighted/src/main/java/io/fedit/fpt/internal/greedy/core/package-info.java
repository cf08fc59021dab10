/** Local search for split and threshold graphs, which are one clique with a periphery. */
@NullMarked
package io.fedit.fpt.internal.greedy.core;

import org.jspecify.annotations.NullMarked;
