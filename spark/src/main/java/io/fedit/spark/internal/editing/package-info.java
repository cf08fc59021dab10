/**
 * Editing the stored graph: small components whole, large ones in rounds of blocks. What is
 * shuffled is a class and not a record, because Kryo, which many clusters use, cannot read records.
 */
@NullMarked
package io.fedit.spark.internal.editing;

import org.jspecify.annotations.NullMarked;
