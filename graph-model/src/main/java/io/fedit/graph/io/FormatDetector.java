package io.fedit.graph.io;

/** Recognises a format by ending and content. */
final class FormatDetector {
  private FormatDetector() {}

  static GraphFormat detect(Lines lines) {
    Fields first = new Fields(lines.sample(), Fields.BLANKS);
    return GraphFormat.ofFileName(lines.source.name)
        .orElse(first.nextRow() && first.count() == 1 ? GraphFormat.CM : GraphFormat.EDGE_LIST);
  }
}
