/** The checker of certificates. It uses nothing but the graph model and patterns. */
@NullMarked
package io.fedit.editing.internal.certificate;

import org.jspecify.annotations.NullMarked;
