/** From a DataFrame of pairs to numbered vertices with their costs and components. */
@NullMarked
package io.fedit.spark.internal.input;

import org.jspecify.annotations.NullMarked;
