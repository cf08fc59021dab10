/**
 * Local-moving editors: the Quasi-Threshold Mover and its counterparts for clusters and cographs.
 */
@NullMarked
package io.fedit.qtm;

import org.jspecify.annotations.NullMarked;
