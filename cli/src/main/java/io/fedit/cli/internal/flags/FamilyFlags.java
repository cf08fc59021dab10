package io.fedit.cli.internal.flags;

import static java.util.stream.Collectors.joining;

import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.editing.Editors;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that chooses the forbidden subgraphs. */
public final class FamilyFlags {
  @Option(
      names = "--family",
      paramLabel = "F",
      description =
          "A name from 'fedit families', or patterns joined by commas, such as C5,P5 or claw,2K2."
              + " Default: quasi-threshold.")
  @Nullable String name;

  @Option(
      names = "--pattern",
      paramLabel = "EDGES",
      description =
          "A pattern of your own, such as \"a-b a-c a-d\", alone or added to --family. Repeatable.")
  List<String> patterns = new ArrayList<>();

  @Mixin PluginFlags plugins = new PluginFlags();

  public Editors editors() {
    return plugins.editors();
  }

  public Family family() {
    if (patterns.isEmpty()) {
      return name == null ? Families.quasiThreshold() : named(name);
    }
    List<Pattern> all = new ArrayList<>(name == null ? List.of() : named(name).patterns());
    try {
      patterns.forEach(text -> all.add(Pattern.parse(text)));
      return Family.of(all.stream().map(Pattern::name).collect(joining(",")), all);
    } catch (IllegalArgumentException e) {
      throw new CommandException(e);
    }
  }

  private Family named(String text) {
    // A built-in name needs no injector.
    return Families.builtIn().stream()
        .filter(family -> family.name().equals(text))
        .findFirst()
        .orElseGet(() -> editors().family(text));
  }
}
