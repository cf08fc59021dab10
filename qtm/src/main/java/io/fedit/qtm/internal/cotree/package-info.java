/** Local moving on a cotree, for cograph editing. */
@NullMarked
package io.fedit.qtm.internal.cotree;

import org.jspecify.annotations.NullMarked;
