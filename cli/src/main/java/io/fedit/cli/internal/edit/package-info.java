/** Takes the inputs of {@code edit} from reading to writing. */
@NullMarked
package io.fedit.cli.internal.edit;

import org.jspecify.annotations.NullMarked;
