/** Inputs for the tests of every module. */
@NullMarked
package io.fedit.graph.testing;

import org.jspecify.annotations.NullMarked;
