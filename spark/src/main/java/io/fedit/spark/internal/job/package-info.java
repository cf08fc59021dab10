/** The job for spark-submit: its flags, and the files that it reads and writes. */
@NullMarked
package io.fedit.spark.internal.job;

import org.jspecify.annotations.NullMarked;
