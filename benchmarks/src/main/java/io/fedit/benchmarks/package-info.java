/** Microbenchmarks and the whole-set runner. Start them with {@code benchmarks/run}. */
@NullMarked
package io.fedit.benchmarks;

import org.jspecify.annotations.NullMarked;
