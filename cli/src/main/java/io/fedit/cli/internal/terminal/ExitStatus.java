package io.fedit.cli.internal.terminal;

/** How the process ends, from the mildest to the gravest. */
public enum ExitStatus {
  DONE(0),
  /** The answer is no: the graph is not free, or there is no solution. */
  NO(1),
  /** A limit or resource ran out with no answer. */
  EXHAUSTED(3),
  BAD_INPUT(2),
  /** A fault in fedit or a plug-in; EX_SOFTWARE of sysexits.h. */
  FAULT(70),
  INTERRUPTED(130);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  public ExitStatus graverOf(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
