package io.fedit.cli.editors;

import io.fedit.editing.Editors;
import io.fedit.editing.testing.EditorContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every shipped editor to the contract, with the others installed beside it. */
@ParameterizedClass(name = "{0}")
@MethodSource("names")
class BuiltInEditorsTest extends EditorContract {
  @Parameter String name;

  static List<String> names() {
    return Editors.discover().names();
  }

  @Override
  protected String editorName() {
    return name;
  }

  @Test
  void keepsFixedPairs() {
    assertKeepsFixedPairs();
  }
}
