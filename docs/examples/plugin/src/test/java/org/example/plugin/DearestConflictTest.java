package org.example.plugin;

import io.fedit.editing.Solver;
import io.fedit.editing.testing.EditorContract;

/** A wrong bound would make the exact editor disagree with brute force. */
class DearestConflictTest extends EditorContract {
  @Override
  protected String editorName() {
    return "fpt";
  }

  @Override
  protected Solver solver() {
    return super.solver().withOption("fpt.bound", "dearest");
  }
}
