/** The Quasi-Threshold Mover: its starts, its forest and its local move. */
@NullMarked
package io.fedit.qtm.internal.skeleton;

import org.jspecify.annotations.NullMarked;
