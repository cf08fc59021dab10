package io.fedit.cli.internal.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Consumer;

/**
 * Tells {@code --resume} whether an input of a batch is done: all its files are there, and none is
 * older than the input. An interrupted search writes its files too, so a hidden mark lies beside
 * the first of them from the start of the search until it has run its course.
 */
final class Completion {
  private final List<Path> outputs;

  Completion(ResultFiles files) {
    outputs = files.names().stream().map(Path::of).toList();
  }

  boolean isDone(Path input) {
    if (outputs.isEmpty() || !Files.isRegularFile(input) || Files.exists(mark())) {
      return false;
    }
    try {
      FileTime changed = Files.getLastModifiedTime(input);
      for (Path output : outputs) {
        if (!Files.isRegularFile(output)
            || Files.getLastModifiedTime(output).compareTo(changed) < 0) {
          return false;
        }
      }
      return true;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Sets or removes the mark. The results matter more, so a failure is only a note. */
  void setUnfinished(boolean unfinished, Consumer<String> notes) {
    if (outputs.isEmpty() || OutputPlan.isDevice(outputs.get(0))) {
      return;
    }
    try {
      if (unfinished) {
        Files.writeString(mark(), "fedit edit --resume will not skip this input.\n");
      } else {
        Files.deleteIfExists(mark());
      }
    } catch (IOException e) {
      notes.accept(mark() + " cannot be changed, so --resume may misjudge this input");
    }
  }

  private Path mark() {
    return outputs.get(0).resolveSibling("." + outputs.get(0).getFileName() + ".unfinished");
  }
}
