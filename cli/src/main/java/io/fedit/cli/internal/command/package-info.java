/** One class for each command, and what all of them share. */
@NullMarked
package io.fedit.cli.internal.command;

import org.jspecify.annotations.NullMarked;
