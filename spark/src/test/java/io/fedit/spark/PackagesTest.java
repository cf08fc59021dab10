package io.fedit.spark;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The command's tests hold the other modules' arrows, but cannot see this one. */
class PackagesTest {
  @Test
  void packagesAreFreeOfCycles() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    slices()
        .matching("io.fedit.(**)")
        .should()
        .beFreeOfCycles()
        .check(new ClassFileImporter().importPath("target/classes"));
  }
}
