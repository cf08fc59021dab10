/** A plug-in with a family, an editor and a lower bound. */
@NullMarked
package org.example.plugin;

import org.jspecify.annotations.NullMarked;
