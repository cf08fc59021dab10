package io.fedit.graph.io.internal.labels;

import io.fedit.graph.Labels;
import io.fedit.graph.io.Output;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Source;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * METIS and PACE only number their vertices. Other labels travel in comments at the end of the
 * file, {@code % fedit-label 1 "New York"}, which other programs skip.
 */
public final class LabelComments {
  private static final String MARK = "fedit-label";

  private final Source source;
  private final DeclaredLabels labels;

  /** Loaded only if a file has such comments. */
  private static final class Syntax {
    static final Pattern COMMENT =
        Pattern.compile(". " + MARK + " (\\d+) \"(.*)\"", Pattern.DOTALL);
  }

  public LabelComments(Source source) {
    this.source = source;
    this.labels = new DeclaredLabels(source);
  }

  public static void write(Labels labels, String comment, Output out) {
    if (labels.equals(Labels.numbered(labels.size(), 1))) {
      return;
    }
    for (int v = 0; v < labels.size(); v++) {
      String text = labels.get(v).replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
      out.append(comment).append(" " + MARK + " ").appendNumber(v + 1);
      out.append(" \"").append(text).append("\"\n");
    }
  }

  /** Takes the label from the current line, a comment, if it holds one. */
  public void accept(Lines lines) {
    String text = lines.text();
    if (!text.startsWith(MARK, 2)) {
      return;
    }
    Matcher match = Syntax.COMMENT.matcher(text);
    if (!match.matches() || !match.group(1).equals(Integer.toString(labels.size() + 1))) {
      throw lines.error("expected the label of vertex " + (labels.size() + 1) + ", in quotes");
    }
    labels.add(
        match.group(2).replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%"), lines.number);
  }

  public Labels labels(int vertexCount, long lastLine) {
    if (labels.size() > 0 && labels.size() != vertexCount) {
      throw source.error(
          lastLine,
          (labels.size() + " " + MARK + " comments for " + vertexCount + " vertices")
              + "; is the file truncated?");
    }
    return labels.size() == 0
        ? Labels.numbered(vertexCount, 1)
        : labels.labels().asNumberedInFile();
  }
}
