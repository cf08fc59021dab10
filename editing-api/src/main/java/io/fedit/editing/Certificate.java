package io.fedit.editing;

import io.fedit.editing.internal.certificate.Checker;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.io.GraphFileException;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.internal.text.FileErrors;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * A certificate that has been checked, and what it proves. {@link Solver#withCertificate} writes
 * one. Immutable.
 */
public final class Certificate {
  private final Problem problem;
  private final long bound;

  private Certificate(Problem problem, long bound) {
    this.problem = problem;
    this.bound = bound;
  }

  /**
   * Checks a certificate, plain or gzipped, against a problem's graph, costs, family, mode and
   * fixed pairs. No editor takes part.
   *
   * @throws GraphFileException with the line and the cause, if it is wrong, cut off or unreadable
   */
  public static Certificate check(Problem problem, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return check(problem, in, file.toString());
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.toString(), e);
    }
  }

  /** Like {@link #check(Problem, Path)}, for a stream, which stays open. */
  public static Certificate check(Problem problem, InputStream in, String name) {
    FixedPairs none = FixedPairs.builder(problem.graph().vertexCount()).build();
    Checker checker =
        new Checker(
            problem.instance(),
            problem.fixed().orElse(none),
            problem.mode().allowsInsertion(),
            problem.mode().allowsDeletion(),
            problem.family().patterns());
    try {
      return new Certificate(problem, checker.check(unzipped(in), name));
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }

  /** Returns whether it proves that there is no solution at any cost. */
  public boolean provesInfeasible() {
    return bound == Checker.INFINITE;
  }

  /** Returns the cost that no solution is below; 0 if it {@link #provesInfeasible}. */
  public BigDecimal lowerBound() {
    return problem.instance().costs().toDecimal(provesInfeasible() ? 0 : bound);
  }

  /** Writes the lines before the steps, and returns the place for those. */
  static Proof begin(Graph graph, Output out) {
    out.append(Checker.FORMAT + " " + Checker.VERSION + "\n");
    out.append("graph " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.append("vertex ").append(Checker.escape(graph.label(v))).append("\n");
    }
    return Proof.ofInput(out::append);
  }

  /** Writes the last line, with the bound that the run has reached. */
  static void end(Run run, Output out) {
    long units = run.lowerBound();
    BigDecimal cost = run.problem().instance().costs().toDecimal(units);
    out.append("end " + (units == Problem.INFINITE ? "infinite" : cost.toPlainString()) + "\n");
  }

  private static InputStream unzipped(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw);
    in.mark(2);
    boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return zipped ? new GZIPInputStream(in, 1 << 16) : in;
  }
}
