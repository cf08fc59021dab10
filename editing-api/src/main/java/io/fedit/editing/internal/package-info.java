/** Shared between fedit's modules. Not API: anything here can change in any release. */
@NullMarked
package io.fedit.editing.internal;

import org.jspecify.annotations.NullMarked;
