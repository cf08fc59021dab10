package io.fedit.graph.io.internal.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Where a path really leads.
 *
 * @param file the end of any symbolic links, so that a link is written through, not replaced
 * @param direct whether it is a device, pipe or open descriptor, which cannot be replaced
 */
public record RealPath(Path file, boolean direct) {
  private static final int MAX_LINKS = 40;

  /** Follows the path, and fails if nothing can be written there. */
  public static RealPath of(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw refusal("it is a folder; name a file");
    }
    boolean exists = Files.exists(path);
    if (exists && !Files.isWritable(path)) {
      throw refusal("the file is read-only");
    }
    Path file = path.toAbsolutePath();
    for (int links = 0; ; links++) {
      Path folder = file.resolveSibling(".");
      if (!Files.isDirectory(folder)) {
        throw refusal("the folder " + file.getParent() + " does not exist");
      }
      file = folder.toRealPath().resolve(file.getFileName());
      boolean descriptor = file.startsWith("/proc") || file.startsWith("/dev/fd");
      if (exists && (descriptor || !Files.isRegularFile(file))) {
        return new RealPath(file, true);
      }
      if (!Files.isSymbolicLink(file)) {
        return new RealPath(file, false);
      }
      if (links == MAX_LINKS) {
        throw refusal("the symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
  }

  public static IOException refusal(String reason) {
    return new FileSystemException(null, null, reason);
  }

  /** Creates a hidden file beside the destination, with the permissions that has or would get. */
  public Path createTemporary() throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = Files.createFile(file.resolveSibling(".fedit-" + unique + ".tmp"));
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(file)) {
        view.setPermissions(Files.getPosixFilePermissions(file));
      }
    } catch (IOException e) {
      // Some file systems, such as FAT, have no permissions to set.
    }
    return temporary;
  }
}
