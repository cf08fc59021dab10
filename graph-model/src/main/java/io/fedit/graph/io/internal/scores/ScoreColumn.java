package io.fedit.graph.io.internal.scores;

import io.fedit.graph.io.ScoreKind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about its weights, by the name or place of their column.
 *
 * @param missing the usual score of a pair that is not listed, if there is one
 * @param note tells the user of this choice, once the scores are used
 */
public record ScoreColumn(ScoreKind kind, @Nullable BigDecimal missing, String note) {}
