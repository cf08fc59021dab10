package io.fedit.cli.internal.terminal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps the order of its keys; {@link #toString} gives it on one line. */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Takes null, text, a number, a boolean, or an object, map, iterable or optional of such. */
  public Json put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  public Optional<Object> get(String key) {
    return Optional.ofNullable(members.get(key));
  }

  public Json putAll(Json other) {
    members.putAll(other.members);
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    append(text, members);
    return text.toString();
  }

  private static void append(StringBuilder text, @Nullable Object value) {
    if (value instanceof Json object) {
      append(text, object.members);
    } else if (value instanceof Optional<?> optional) {
      append(text, optional.orElse(null));
    } else if (value instanceof Map<?, ?> map) {
      String separator = "";
      text.append('{');
      for (Map.Entry<?, ?> member : map.entrySet()) {
        quote(text.append(separator), String.valueOf(member.getKey()));
        append(text.append(':'), member.getValue());
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof Iterable<?> elements && !(value instanceof Path)) {
      String separator = "";
      text.append('[');
      for (Object element : elements) {
        append(text.append(separator), element);
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof BigDecimal decimal) {
      text.append(decimal.toPlainString());
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      text.append("null");
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else {
      quote(text, value.toString());
    }
  }

  /** Also escapes {@code <} and the Unicode line ends, so that the text is safe inside HTML. */
  private static void quote(StringBuilder text, String value) {
    text.append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (Character.isISOControl(c) || c == '<' || c == 0x2028 || c == 0x2029) {
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
