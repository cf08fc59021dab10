package io.fedit.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A shell command whose last line of output is an object like that of {@code fedit edit --json}.
 *
 * @param grace how long after the limit it is killed if it is told the limit, to let it answer
 */
record CommandContestant(String template, Duration grace) implements Contestant {
  @Override
  public Answer solve(Path file, long seed, Duration limit)
      throws IOException, InterruptedException {
    String command =
        template
            .replace("{seed}", Long.toString(seed))
            .replace(
                "{limit}",
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString())
            .replace("{file}", "'" + file.toString().replace("'", "'\\''") + "'");
    Path out = Files.createTempFile("fedit-benchmark", ".out");
    Path err = Files.createTempFile("fedit-benchmark", ".err");
    try {
      ProcessBuilder shell =
          new ProcessBuilder("sh", "-c", command)
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      long start = System.nanoTime();
      Process process = shell.start();
      boolean ended = await(process, template.contains("{limit}") ? limit.plus(grace) : limit);
      double seconds = Answer.secondsSince(start);
      if (!ended) {
        return Answer.none(Answer.KILLED, seconds, "");
      }
      String complaint = "no answer; exit status " + process.exitValue() + " " + lastLine(err);
      return parse(lastLine(out), seconds)
          .orElse(Answer.none(Answer.ERROR, seconds, complaint.strip()));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Waits for the process, and leaves nothing of it running, even if the runner is stopped. */
  private static boolean await(Process process, Duration patience)
      throws IOException, InterruptedException {
    Thread hook = new Thread(() -> kill(process));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      process.getOutputStream().close();
      return process.waitFor(patience.toNanos(), TimeUnit.NANOSECONDS);
    } finally {
      kill(process);
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      ProcessHandle[] children = process.descendants().toArray(ProcessHandle[]::new);
      process.destroyForcibly();
      for (ProcessHandle child : children) {
        child.destroyForcibly();
      }
    }
  }

  private static String lastLine(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8).strip();
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  private static Optional<Answer> parse(String line, double wallSeconds) {
    try {
      JsonObject json = JsonParser.parseString(line).getAsJsonObject();
      if (!(json.get("status") instanceof JsonPrimitive status)) {
        return Optional.empty();
      }
      BigDecimal solve =
          json.get("seconds") instanceof JsonObject times ? number(times, "solve") : null;
      return Optional.of(
          new Answer(
              status.getAsString(),
              number(json, "cost"),
              number(json, "lowerBound"),
              solve == null ? wallSeconds : solve.doubleValue(),
              wallSeconds,
              "",
              null));
    } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static @Nullable BigDecimal number(JsonObject json, String key) {
    JsonElement value = json.get(key);
    return value == null || !value.isJsonPrimitive() ? null : value.getAsBigDecimal();
  }
}
