package io.fedit.graph.io.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads a file for the formats that do not go by lines. */
public final class WholeText {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)[\"']");

  private WholeText() {}

  /** Returns the text, with LF for each line break. */
  public static String read(Lines lines) {
    Source source = lines.source;
    byte[] bytes = lines.remainder(Limits.DOCUMENT_BYTES);
    if (bytes.length > Limits.DOCUMENT_BYTES) {
      throw source.error(0, "the limit for this format is 512 MiB; export an edge list");
    }
    Matcher declared =
        DECLARED.matcher(new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.UTF_8));
    // Unicode has been dealt with, whatever the declaration says.
    boolean legacy =
        declared.lookingAt()
            && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
            && Charset.isSupported(declared.group(1))
            && !Source.isUtf8(bytes, 0, bytes.length);
    String text =
        legacy
            ? new String(bytes, Charset.forName(declared.group(1)))
            : source.decode(bytes, 0, bytes.length);
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
