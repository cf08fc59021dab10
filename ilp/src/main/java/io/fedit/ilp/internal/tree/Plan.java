package io.fedit.ilp.internal.tree;

import io.fedit.relaxation.internal.RowSource;
import java.util.List;

/** How branch-and-cut goes about a family, worked out once for all kernels. */
public record Plan(List<RowSource> separators, Brancher.Rule rule) {}
