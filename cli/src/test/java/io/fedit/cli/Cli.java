package io.fedit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.fedit.cli.internal.terminal.ExitStatus;
import io.fedit.cli.internal.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command inside the test's JVM. Arguments may be paths or numbers. */
record Cli(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("fedit.root", ".."));

  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  static Cli run(Object... args) {
    return runWithInput("", args);
  }

  static Cli runWithInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    ExitStatus status = Main.run(terminal, texts(args));
    return new Cli(status.code(), text(out), text(err));
  }

  /** Returns the start of a command that runs another JVM with the test's class path. */
  static List<String> javaCommand() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"));
  }

  static String[] texts(Object... args) {
    return Arrays.stream(args).map(Object::toString).toArray(String[]::new);
  }

  private static String text(ByteArrayOutputStream bytes) {
    return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  @CanIgnoreReturnValue
  Cli exitsWith(int expected) {
    assertThat(status).as("the exit status of %s", this).isEqualTo(expected);
    return this;
  }

  @CanIgnoreReturnValue
  Cli succeeds() {
    return exitsWith(0);
  }

  /** Asserts exit status 2, no output, and a last line of errors with all these parts. */
  void isRefused(String... parts) {
    exitsWith(2);
    assertThat(out).isEmpty();
    assertThat(err.lines().filter(line -> !line.startsWith("note: ")))
        .singleElement()
        .asString()
        .startsWith("fedit: ")
        .contains(parts);
  }

  List<String> lines() {
    return out.lines().toList();
  }

  /** Parses the output, which must be one JSON value. */
  JsonNode json() {
    return parse(out);
  }

  static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + json, e);
    }
  }
}
