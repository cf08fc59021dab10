/** The linear relaxation that all lower bounds of the exact editors come from. */
@NullMarked
package io.fedit.relaxation.internal;

import org.jspecify.annotations.NullMarked;
