/** Local-moving editors: the Quasi-Threshold Mover and its counterpart for cluster editing. */
@NullMarked
package io.fedit.qtm;

import org.jspecify.annotations.NullMarked;
