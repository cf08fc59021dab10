/** Local moving for cluster editing. */
@NullMarked
package io.fedit.qtm.internal.cluster;

import org.jspecify.annotations.NullMarked;
