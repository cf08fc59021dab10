/** Tells a result: as a summary, as JSON, as a page and as a picture. */
@NullMarked
package io.fedit.cli.internal.report;

import org.jspecify.annotations.NullMarked;
