package io.fedit.fpt;

import io.fedit.editing.Plugin;
import io.fedit.fpt.internal.greedy.GreedyEditor;
import io.fedit.fpt.internal.greedy.TreeHelp;
import io.fedit.relaxation.internal.cuts.RelaxationPlugin;
import java.util.Locale;

/** Binds the editors {@code fpt} and {@code greedy}, and the built-in strategies of {@code fpt}. */
public final class FptPlugin extends Plugin {
  public FptPlugin() {}

  @Override
  protected void configure() {
    install(new RelaxationPlugin());
    bindEditor("fpt").to(FptEditor.class);
    bindEditor("greedy").to(GreedyEditor.class);
    bind(TreeHelp.class).toInstance(new ExactFinish());
    for (LowerBounds bound : LowerBounds.values()) {
      bindStrategy(LowerBound.class, nameOf(bound)).toInstance(bound);
    }
    for (BranchingRules rule : BranchingRules.values()) {
      bindStrategy(BranchingRule.class, nameOf(rule)).toInstance(rule);
    }
    for (SearchStrategies search : SearchStrategies.values()) {
      bindStrategy(SearchStrategy.class, nameOf(search)).toInstance(search);
    }
  }

  static String nameOf(Enum<?> strategy) {
    return strategy.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
