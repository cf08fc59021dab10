package io.fedit.cli.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import com.google.common.hash.HashingOutputStream;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.io.Output;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The file of one problem's checkpoints. After the line {@code fedit checkpoint 1} it holds, as
 * {@link DataOutputStream} writes them: the problem's {@link Fingerprint}, the bound, the number of
 * edits, their vertices, and the SHA-256 digest of all that.
 */
public final class CheckpointFile {
  private static final String SIGNATURE = "fedit checkpoint ";
  private static final String FIRST_LINE = SIGNATURE + "1\n";

  private final Path path;
  private final Problem problem;
  private final Supplier<Map<String, String>> fingerprint;

  public CheckpointFile(Path path, Problem problem) {
    this.path = path;
    this.problem = problem;
    this.fingerprint = Suppliers.memoize(() -> Fingerprint.of(problem));
  }

  Problem problem() {
    return problem;
  }

  /** Returns nothing if the file is absent or empty, and refuses all but a sound checkpoint. */
  public Optional<Checkpoint> read() {
    try {
      if (!Files.exists(path) || Files.size(path) == 0) {
        return Optional.empty();
      }
      try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
        checkFirstLine(new String(in.readNBytes(FIRST_LINE.length()), US_ASCII));
        return Optional.of(readBody(in));
      }
    } catch (EOFException | UTFDataFormatException e) {
      throw damaged();
    } catch (IOException e) {
      throw CommandException.cannotRead(path, e);
    }
  }

  private void checkFirstLine(String line) {
    if (!line.equals(FIRST_LINE)) {
      throw refusal(
          line.startsWith(SIGNATURE)
              ? "this checkpoint has a format that this version of fedit does not know"
              : "this is no checkpoint of fedit");
    }
  }

  /** Nothing that is read counts before the digest has matched. */
  private Checkpoint readBody(InputStream raw) throws IOException {
    HashingInputStream hashed = new HashingInputStream(Hashing.sha256(), raw);
    DataInputStream in = new DataInputStream(hashed);
    List<String> differences = new ArrayList<>();
    for (Map.Entry<String, String> digest : fingerprint.get().entrySet()) {
      if (!in.readUTF().equals(digest.getValue())) {
        differences.add(digest.getKey());
      }
    }
    String bound = in.readUTF();
    LongArrayList pairs = new LongArrayList();
    for (int left = in.readInt(); left > 0; left--) {
      pairs.add(in.readLong());
    }
    byte[] expected = hashed.hash().asBytes();
    if (!Arrays.equals(expected, raw.readNBytes(expected.length + 1))) {
      throw damaged();
    }
    if (!differences.isEmpty()) {
      throw refusal("this checkpoint is of another problem, with " + differences.get(0));
    }
    Edits.Builder edits = Edits.builder(problem.graph());
    pairs.forEach(pair -> edits.add((int) (pair >> Integer.SIZE), (int) pair));
    return new Checkpoint(edits.build(), new BigDecimal(bound));
  }

  private CommandException damaged() {
    return refusal("this checkpoint is damaged");
  }

  private CommandException refusal(String reason) {
    return new CommandException(path + ": " + reason + "; delete it, or name another file");
  }

  /** Replaces the file whole, or not at all. */
  void write(Checkpoint checkpoint) {
    // Outside of the writing, so that a process killed meanwhile leaves no temporary file.
    Collection<String> digests = fingerprint.get().values();
    try (Output file = Output.open(path)) {
      HashingOutputStream hashed =
          new HashingOutputStream(Hashing.sha256(), file.append(FIRST_LINE).stream());
      DataOutputStream out = new DataOutputStream(new BufferedOutputStream(hashed));
      for (String digest : digests) {
        out.writeUTF(digest);
      }
      out.writeUTF(checkpoint.bound().toPlainString());
      Edits edits = checkpoint.solution();
      out.writeInt(edits.size());
      for (int i = 0; i < edits.size(); i++) {
        out.writeLong((long) edits.source(i) << Integer.SIZE | edits.target(i));
      }
      out.flush();
      file.stream().write(hashed.hash().asBytes());
      file.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(path + ": cannot write: " + e.getMessage(), e);
    }
  }
}
