/**
 * Problems, results, the editor interface and plug-in discovery. Start at {@link
 * io.fedit.editing.Editors}.
 */
@NullMarked
package io.fedit.editing;

import org.jspecify.annotations.NullMarked;
