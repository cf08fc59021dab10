package io.fedit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with small inputs, and the {@code edit} command with the stub editor. */
abstract class EditFixture {
  @TempDir Path folder;
  @TempDir Path plugin;

  /** The path a-b-c-d, which has five optimal solutions of one edit. */
  Path path;

  /** The same path, where deleting b-c is the one cheapest solution, at 0.25. */
  Path weighted;

  @BeforeEach
  void writeInputs() throws IOException {
    StubPlugin.install(plugin, StubPlugin.class);
    path = write("path.txt", "a b\nb c\nc d\n");
    weighted = write("weighted.txt", "a b 2\nb c 0.25\nc d 3\na c -4\n");
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Object[] editArguments(Object... args) {
    return Stream.concat(
            Stream.of("edit", "--plugins", plugin, "--editor", "stub"), Stream.of(args))
        .toArray();
  }

  Cli edit(Object... args) {
    return Cli.run(editArguments(args));
  }

  /** Starts the command as a process of its own, which signals can reach. */
  Process launch(Object... args) throws IOException {
    List<String> command = new ArrayList<>(Cli.javaCommand());
    command.add(Main.class.getName());
    command.addAll(List.of(Cli.texts(editArguments(args))));
    return new ProcessBuilder(command).start();
  }

  List<String> fileNames() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
