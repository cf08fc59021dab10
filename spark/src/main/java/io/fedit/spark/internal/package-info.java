/** What all stages of a run share: its settings, its checkpoints and the stored graph. */
@NullMarked
package io.fedit.spark.internal;

import org.jspecify.annotations.NullMarked;
