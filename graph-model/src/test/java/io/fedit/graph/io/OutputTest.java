package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aFileChangesOnlyOnCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    String text = "é" + "x".repeat(200_000);
    try (Output out = Output.open(file)) {
      out.append(text);
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
    try (Output out = Output.open(file)) {
      out.append(text).commit();
      assertThatIllegalStateException().isThrownBy(() -> out.append("late"));
    }
    assertThat(Files.readString(file)).isEqualTo(text);
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void pathsAreCheckedWithoutLeavingAnything() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "a b");
    List<Path> inputs = List.of(input);
    Output.check(folder.resolve("new"), inputs);
    assertThatThrownBy(() -> Output.check(folder.resolve("./in"), inputs))
        .hasMessageContaining("also an input");
    assertThatThrownBy(() -> Output.check(folder.resolve("no/a"), inputs))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> Output.check(folder, inputs)).hasMessageContaining("folder");
    assertThatThrownBy(() -> Output.check(folder.resolve("x".repeat(999)), inputs))
        .isInstanceOf(GraphFileException.class);
    assertThat(folder.toFile().list()).containsExactly("in");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsStay() throws IOException {
    Path file = folder.resolve("a");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
    Output.write(link, out -> out.append("one"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Output.write(link, out -> out.append("two"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("two");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> Output.check(link, List.of(file))).hasMessageContaining("input");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsWrittenDirectly() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Output.check(pipe, List.of());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    Output.write(pipe, out -> out.append("text"));
    assertThat(reader.getInputStream()).hasContent("text");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  void aFullDiskIsReported() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    try (Output out = Output.of(full, "a")) {
      assertThatThrownBy(() -> out.append("text").commit())
          .hasMessage("a: cannot write: No space left on device");
    }
  }
}
