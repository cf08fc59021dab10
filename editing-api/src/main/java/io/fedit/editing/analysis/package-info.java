/**
 * Judges the communities that editing finds: how well they match known groups, at which resolution
 * they are best, and how firmly each vertex belongs to its own.
 */
@NullMarked
package io.fedit.editing.analysis;

import org.jspecify.annotations.NullMarked;
