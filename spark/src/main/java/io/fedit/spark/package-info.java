/** Editing on Apache Spark: start at {@link io.fedit.spark.SparkEditor}. */
@NullMarked
package io.fedit.spark;

import org.jspecify.annotations.NullMarked;
