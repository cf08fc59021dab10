/** The {@code fedit} command. Its flags and outputs are the interface; its classes are not. */
@NullMarked
package io.fedit.cli;

import org.jspecify.annotations.NullMarked;
