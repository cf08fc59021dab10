/** What a search tree keeps beside its nodes: its goal, its shared tasks and its counters. */
@NullMarked
package io.fedit.fpt.internal.tree;

import org.jspecify.annotations.NullMarked;
