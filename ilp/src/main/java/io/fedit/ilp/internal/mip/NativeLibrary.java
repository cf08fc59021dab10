package io.fedit.ilp.internal.mip;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A native library that is loaded on first use. A failure is remembered, because each attempt
 * unpacks tens of megabytes, and every kernel of a run asks again. Thread-safe.
 */
final class NativeLibrary {
  static final NativeLibrary OR_TOOLS = new NativeLibrary(NativeLibrary::loadOrTools);

  private final Runnable loader;
  private boolean tried;
  private @Nullable String failure;

  NativeLibrary(Runnable loader) {
    this.loader = loader;
  }

  /** Returns why the library cannot be loaded, or nothing if it is ready. */
  synchronized Optional<String> load() {
    if (!tried) {
      tried = true;
      try {
        loader.run();
      } catch (LinkageError | RuntimeException e) {
        failure = describe(e);
      }
    }
    return Optional.ofNullable(failure);
  }

  private static void loadOrTools() {
    Loader.loadNativeLibraries();
    // The loader keeps quiet about some failures, which only the first native call shows.
    OrToolsVersion.getVersionString();
  }

  private static String describe(Throwable failure) {
    boolean absent =
        failure instanceof NoClassDefFoundError
            || String.valueOf(failure.getMessage()).contains("was not found in ClassLoader");
    return absent
        ? "it is not installed for this platform (fedit's small archive leaves it out)"
        : "it cannot be loaded (" + failure + ")";
  }
}
