package io.fedit.qtm;

import io.fedit.editing.testing.EditorContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class MoverContractsTest {
  abstract static class MoverContract extends EditorContract {
    @Test
    void keepsFixedPairs() {
      assertKeepsFixedPairs();
    }
  }

  @Nested
  class Qtm extends MoverContract {
    @Override
    protected String editorName() {
      return "qtm";
    }
  }

  @Nested
  class CographMover extends MoverContract {
    @Override
    protected String editorName() {
      return "cograph-mover";
    }
  }

  @Nested
  class ClusterMover extends MoverContract {
    @Override
    protected String editorName() {
      return "cluster-mover";
    }
  }
}
