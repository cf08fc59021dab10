package io.fedit.spark.internal.job;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterators;
import com.google.common.primitives.Bytes;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.text.Cells;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.spark.internal.input.PairRows;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The job's input as pairs. All its files are taken to be like the first. */
record PairFiles(Dataset<Row> pairs, Layout layout, boolean isParquet) {
  private static final byte[] PARQUET_SIGNATURE = "PAR1".getBytes(US_ASCII);
  private static final int SAMPLE_ROWS = 50;
  private static final int HEAD_BYTES = 64;

  static PairFiles open(SparkSession session, String input, ReadSettings settings)
      throws IOException {
    Configuration hadoop = session.sparkContext().hadoopConfiguration();
    Path pattern = new Path(input);
    FileSystem files = pattern.getFileSystem(hadoop);
    Path first =
        firstFile(files, files.globStatus(pattern))
            .orElseThrow(
                () ->
                    new GraphFileException(
                        input, 0, "there is no such file, or it is empty", null));
    try (InputStream in = files.open(first)) {
      if (Arrays.equals(in.readNBytes(PARQUET_SIGNATURE.length), PARQUET_SIGNATURE)) {
        return ofParquet(session.read().parquet(input), input, settings);
      }
    }
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(first);
    try (InputStream raw = files.open(first);
        InputStream in =
            new BufferedInputStream(codec == null ? raw : codec.createInputStream(raw))) {
      refuseUnsplittable(in, first.getName());
      Layout layout = Lines.read(in, first.getName(), settings, Layout::of);
      return new PairFiles(
          readText(session, input, first.toString(), layout.syntax()), layout, false);
    }
  }

  /** Returns the pairs with what the file says about their scores. */
  Dataset<Row> described() {
    ScoreColumn meaning = layout.column();
    return meaning == null ? pairs : PairRows.withMeaning(pairs, meaning);
  }

  /**
   * Spark cuts a file at the byte of a line feed. The library would read more than survives that.
   */
  private static void refuseUnsplittable(InputStream in, String name) throws IOException {
    in.mark(HEAD_BYTES);
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.reset();
    if (Bytes.contains(head, (byte) 0)) {
      throw new GraphFileException(
          name,
          0,
          "this is binary, UTF-16, or compressed without the ending that says so; 'fedit convert' writes plain CSV",
          null);
    }
  }

  /** Skips what Spark skips: names that start with a dot or an underscore. */
  private static Optional<Path> firstFile(FileSystem files, FileStatus @Nullable [] candidates)
      throws IOException {
    FileStatus[] byName = Objects.requireNonNullElse(candidates, new FileStatus[0]);
    Arrays.sort(byName);
    for (FileStatus each : byName) {
      if (each.getPath().getName().matches("[._].*")) {
        continue;
      }
      Optional<Path> found =
          each.isDirectory()
              ? firstFile(files, files.listStatus(each.getPath()))
              : Optional.of(each.getPath()).filter(unused -> each.getLen() > 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Shows the library the first rows as text, so that it chooses columns as it does for a file. */
  private static PairFiles ofParquet(Dataset<Row> table, String name, ReadSettings settings) {
    StringBuilder sample = new StringBuilder(line(Arrays.stream(table.columns())));
    for (Row row : table.takeAsList(SAMPLE_ROWS)) {
      sample.append(line(IntStream.range(0, row.size()).mapToObj(row::get)));
    }
    ReadSettings asText = settings.copy();
    asText.header = true;
    asText.encoding = UTF_8;
    asText.separator = (byte) '\t';
    InputStream text = new ByteArrayInputStream(sample.toString().getBytes(UTF_8));
    Layout layout = Lines.read(text, name, asText, Layout::ofEdgeList);

    String[] names =
        IntStream.range(0, table.columns().length)
            .mapToObj(i -> "unused" + i)
            .toArray(String[]::new);
    names[layout.syntax().source()] = "source";
    names[layout.syntax().target()] = "target";
    if (layout.syntax().score() != Layout.NONE) {
      names[layout.syntax().score()] = "score";
    }
    return new PairFiles(table.toDF(names), layout, true);
  }

  private static String line(Stream<?> cells) {
    return cells
        .map(cell -> Cells.quote(String.valueOf(cell), '\t'))
        .collect(joining("\t", "", "\n"));
  }

  private static Dataset<Row> readText(
      SparkSession session, String input, String first, Layout.Syntax layout) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
    JavaHadoopRDD<LongWritable, Text> lines =
        (JavaHadoopRDD<LongWritable, Text>)
            context.hadoopFile(input, TextInputFormat.class, LongWritable.class, Text.class);
    JavaRDD<Row> rows =
        lines.mapPartitionsWithInputSplit(
            (split, text) -> {
              FileSplit part = (FileSplit) split;
              boolean startsAnotherFile =
                  part.getStart() == 0 && !part.getPath().toString().equals(first);
              return Iterators.concat(
                  new TextRows(
                      part.getPath().getName(),
                      startsAnotherFile,
                      Iterators.transform(text, Tuple2::_2),
                      layout));
            },
            false);
    Dataset<Row> pairs =
        session.createDataFrame(
            rows,
            StructType.fromDDL(
                "source string, target string, score double, " + PairRows.ALONE + " boolean"));
    return layout.score() == Layout.NONE ? pairs.drop("score") : pairs;
  }
}
