package io.fedit.spark.internal.input;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import io.fedit.editing.ConfigurationException;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.pairs.CostPolicy;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.spark.internal.Refusal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * The user's rows with the rules for their scores. Reading a bad row throws a {@link Refusal}.
 *
 * @param rows {@code source} and {@code target} in one type, {@code score} as a double that is null
 *     for a loop and if there are no scores, and {@code alone}
 */
public record PairRows(Dataset<Row> rows, CostPolicy policy, ReadSettings options) {
  /** A column that the job adds: whether the row says that its vertex is in no pair. */
  public static final String ALONE = "fedit_alone";

  private static final String KIND = "fedit.kind";
  private static final String MISSING = "fedit.missing";
  private static final String NOTE = "fedit.note";

  /** Checks the columns and the options, and reads no row yet. */
  public static PairRows of(Dataset<Row> pairs, ReadOptions costs, Consumer<String> notes) {
    ReadSettings options = ReadSettings.of(costs);
    options.notes = notes;
    Optional<StructField> score = field(pairs, "score");
    if (score.isEmpty() && options.asksForScores()) {
      throw new ConfigurationException(
          "--threshold, --scores and --missing need scores, but the pairs have none");
    }
    CostPolicy policy =
        new CostPolicy(new Source("the pairs", options), score.map(PairRows::meaning).orElse(null));
    try {
      policy.rule(options);
    } catch (IllegalArgumentException e) {
      throw new ConfigurationException(String.valueOf(e.getMessage()), e);
    }
    boolean evalues = options.asksForScores() && policy.kind() == ScoreKind.EVALUE;
    return new PairRows(checked(pairs, score.map(StructField::dataType), evalues), policy, options);
  }

  /** Attaches to the column {@code score} what its name or place in a file said about it. */
  public static Dataset<Row> withMeaning(Dataset<Row> pairs, ScoreColumn meaning) {
    MetadataBuilder entries =
        new MetadataBuilder()
            .putString(KIND, meaning.kind().name())
            .putString(NOTE, meaning.note());
    if (meaning.missing() != null) {
      entries.putString(MISSING, meaning.missing().toString());
    }
    return pairs.withMetadata("score", entries.build());
  }

  private static @Nullable ScoreColumn meaning(StructField score) {
    Metadata entries = score.metadata();
    if (!entries.contains(KIND)) {
      return null;
    }
    BigDecimal missing =
        entries.contains(MISSING) ? new BigDecimal(entries.getString(MISSING)) : null;
    return new ScoreColumn(
        ScoreKind.valueOf(entries.getString(KIND)), missing, entries.getString(NOTE));
  }

  private static Dataset<Row> checked(
      Dataset<Row> pairs, Optional<DataType> scoreType, boolean evalues) {
    DataType labels = labelType(pairs);
    Column source = col("source").cast(labels);
    Column target = col("target").cast(labels);
    Column row = concat(lit("the row ("), text(source), lit(", "), text(target));
    Column flaw = when(isMissing(source, labels).or(isMissing(target, labels)), "lacks a vertex");
    Column score = lit(null).cast(DataTypes.DoubleType);
    if (scoreType.isPresent()) {
      // By way of its text, the float 0.1 stays 0.1.
      Column given =
          scoreType.get().equals(DataTypes.FloatType) ? col("score").cast("string") : col("score");
      Column isPair = source.notEqual(target);
      score = when(isPair, given.cast(DataTypes.DoubleType));
      row = concat(row, lit(", "), text(col("score")));
      flaw =
          flaw.when(
              isPair.and(score.isNull().or(abs(score).gt(Double.MAX_VALUE))),
              "has no finite number for a score");
      if (evalues) {
        flaw = flaw.when(score.lt(0), "has a negative e-value");
      }
    }
    Column refused = refuse(concat(row, lit(") "), flaw), labels);
    return pairs.select(
        when(flaw.isNull(), source).otherwise(refused).as("source"),
        target.as("target"),
        score.as("score"),
        (field(pairs, ALONE).isPresent() ? col(ALONE) : lit(false)).as("alone"));
  }

  private static DataType labelType(Dataset<Row> pairs) {
    DataType source = field(pairs, "source").orElseThrow(() -> lacks(pairs, "source")).dataType();
    DataType target = field(pairs, "target").orElseThrow(() -> lacks(pairs, "target")).dataType();
    if (source instanceof NumericType && target instanceof NumericType) {
      // As text, 1 and 1.0 would be two vertices.
      return pairs.select(coalesce(col("source"), col("target"))).schema().apply(0).dataType();
    }
    return source.equals(target) ? source : DataTypes.StringType;
  }

  /** Where pandas has no value, it writes NaN. */
  private static Column isMissing(Column label, DataType type) {
    if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      return label.isNull().or(label.isNaN());
    }
    return type.equals(DataTypes.StringType)
        ? label.isNull().or(label.equalTo(""))
        : label.isNull();
  }

  private static Column text(Column value) {
    return coalesce(value.cast(DataTypes.StringType), lit("null"));
  }

  private static Column refuse(Column message, DataType type) {
    UDF1<String, Object> thrower =
        text -> {
          throw new Refusal(text);
        };
    return udf(thrower, type).apply(message);
  }

  private static Optional<StructField> field(Dataset<Row> pairs, String column) {
    return Arrays.stream(pairs.schema().fields())
        .filter(field -> field.name().equalsIgnoreCase(column))
        .findFirst();
  }

  private static ConfigurationException lacks(Dataset<Row> pairs, String column) {
    return new ConfigurationException(
        "the pairs need a column '" + column + "', but have " + String.join(", ", pairs.columns()));
  }
}
