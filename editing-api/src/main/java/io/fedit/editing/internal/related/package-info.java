/** Passes solutions up from stricter families, and bounds down from wider ones. */
@NullMarked
package io.fedit.editing.internal.related;

import org.jspecify.annotations.NullMarked;
