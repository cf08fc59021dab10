/** Saves a run's solution and bound as it goes, so that a later run can go on from them. */
@NullMarked
package io.fedit.cli.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
