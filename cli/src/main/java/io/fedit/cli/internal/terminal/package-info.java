/** The standard streams, signals, exit statuses and progress. */
@NullMarked
package io.fedit.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
