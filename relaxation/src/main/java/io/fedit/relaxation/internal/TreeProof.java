package io.fedit.relaxation.internal;

import io.fedit.editing.Proof;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes the steps of one search tree into a certificate, as docs/certificates.md specifies them. A
 * row is written when a step first needs it, and most rows never are. Thread-safe.
 */
public final class TreeProof {
  /** Rows are handed on in pieces of about this many characters. */
  private static final int PIECE = 1 << 16;

  private final Proof tree;
  private final StringBuilder text = new StringBuilder();

  /** Starts a tree whose vertex i is the problem's {@code vertices[i]}. */
  public TreeProof(Proof problem, Ticks ticks, int[] vertices) {
    tree =
        problem.derive(
            "tree",
            () -> {
              int[] arguments = new int[1 + vertices.length];
              arguments[0] = ticks.shift();
              System.arraycopy(vertices, 0, arguments, 1, vertices.length);
              return arguments;
            });
  }

  public long root() {
    return tree.id();
  }

  /** Says that v is never above u. The step goes out with the next one. */
  public synchronized void dominates(int u, int v) {
    start("dominates", root()).append(' ').append(u).append(' ').append(v).append('\n');
  }

  /** Bounds a node, and makes the {@link Variables#fixing fixings} that its reduced costs allow. */
  public synchronized void bound(long node, Multipliers multipliers, int... fixings) {
    multipliers.rows.forEach(this::define);
    start("bound", node);
    for (int i = 0; i < multipliers.rows.size(); i++) {
      text.append(' ').append(multipliers.rows.get(i).id);
      text.append(' ').append(multipliers.ticks.getLong(i));
    }
    text.append(fixings.length == 0 ? "" : " fix");
    for (int fixing : fixings) {
      append(Variables.variableOf(fixing));
    }
    end();
  }

  /** Closes a node whose fixings violate a row. */
  public synchronized void impossible(long node, Derivation row) {
    define(row);
    start("impossible", node).append(' ').append(row.id);
    end();
  }

  /** Splits a node, and returns its children: that in which the variable is 0, then the other. */
  public synchronized long[] branch(long node, int variable) {
    long[] children = {tree.newId(), tree.newId()};
    start("branch", node);
    append(variable);
    text.append(' ').append(children[0]).append(' ').append(children[1]);
    end();
    return children;
  }

  /** Declares a problem on some vertices, with the reduced costs of the next bound as its costs. */
  public synchronized void region(long problem, int shift, int[] vertices) {
    start("region", problem).append(' ').append(root()).append(' ').append(shift);
    appendAll(vertices);
    end();
  }

  /** Writes a row after its summands. They can nest too deeply for recursion. */
  private void define(Derivation row) {
    if (row.id != 0) {
      return;
    }
    Deque<Derivation> waiting = new ArrayDeque<>();
    waiting.push(row);
    while (!waiting.isEmpty()) {
      Derivation next = waiting.element();
      int before = waiting.size();
      for (Derivation summand : next.summands) {
        if (summand.id == 0) {
          waiting.push(summand);
        }
      }
      if (waiting.size() == before && waiting.pop().id == 0) {
        write(next);
      }
    }
  }

  private void write(Derivation row) {
    long root = root();
    row.id = tree.newId();
    start("row", row.id).append(' ').append(root).append(' ').append(row.kind);
    row.summands.forEach(summand -> text.append(' ').append(summand.id));
    appendAll(row.vertices);
    if (text.length() > PIECE) {
      end();
    } else {
      text.append('\n');
    }
  }

  private StringBuilder start(String keyword, long id) {
    return text.append(keyword).append(' ').append(id);
  }

  private void append(int variable) {
    text.append(' ').append(Variables.first(variable));
    text.append(' ').append(Variables.second(variable));
  }

  private void appendAll(int[] numbers) {
    for (int number : numbers) {
      text.append(' ').append(number);
    }
  }

  private void end() {
    tree.write(text.append('\n').toString());
    text.setLength(0);
  }
}
