package io.fedit.spark.testing;

import com.google.inject.Inject;
import com.google.inject.Provider;
import io.fedit.editing.Editor;
import io.fedit.editing.Editors;
import io.fedit.editing.Plugin;
import io.fedit.editing.Run;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;

/** Adds the editor {@code flaky}: {@code auto}, but each task's first attempt fails at its end. */
public final class FlakyPlugin extends Plugin {
  public static final AtomicInteger FAILURES = new AtomicInteger();

  @Override
  protected void configure() {
    bindEditor("flaky").to(Flaky.class);
  }

  private static final class Flaky implements Editor {
    private final Provider<Editors> editors;

    @Inject
    Flaky(Provider<Editors> editors) {
      this.editors = editors;
    }

    @Override
    public String description() {
      return "Fails once in each task.";
    }

    @Override
    public void edit(Run run) {
      editors.get().named("auto").editor().edit(run);
      if (TaskContext.get().attemptNumber() == 0) {
        FAILURES.incrementAndGet();
        throw new IllegalStateException("the first attempt fails");
      }
    }
  }
}
