package io.fedit.cli.internal.report;

import io.fedit.editing.analysis.Stability;
import io.fedit.graph.Edits;
import org.jspecify.annotations.Nullable;

/**
 * What there is to tell beside a result.
 *
 * @param sharedEdits those that all listed solutions have
 * @param sweep the one that chose this result
 */
public record Findings(
    Annotations annotations,
    @Nullable Stability stability,
    @Nullable Edits sharedEdits,
    @Nullable SweepTable sweep) {}
