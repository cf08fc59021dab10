package org.example.plugin;

import io.fedit.editing.testing.EditorContract;

class PruneEditorTest extends EditorContract {
  @Override
  protected String editorName() {
    return "prune";
  }
}
