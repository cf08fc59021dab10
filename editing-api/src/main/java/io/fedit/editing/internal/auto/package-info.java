/** The default editor, which lets heuristics and exact editors take turns. */
@NullMarked
package io.fedit.editing.internal.auto;

import org.jspecify.annotations.NullMarked;
