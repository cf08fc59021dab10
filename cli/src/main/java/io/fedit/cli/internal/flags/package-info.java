/** Groups of flags that several commands take. */
@NullMarked
package io.fedit.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
