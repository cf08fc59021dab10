/** Quick lower bounds that pack forbidden subgraphs. */
@NullMarked
package io.fedit.qtm.internal.bounds;

import org.jspecify.annotations.NullMarked;
