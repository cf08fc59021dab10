package io.fedit.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.fedit.listing.Pattern;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the arrows between the modules. The command's class path has all that are shipped. */
class ArchitectureTest {
  private static final JavaClasses SHIPPED = importShipped();
  private static final Set<String> EDITING = Set.of("graph", "listing", "editing");
  private static final Set<String> EXACT = Set.of("graph", "listing", "editing", "relaxation");
  private static final Map<String, Set<String>> USES =
      Map.of(
          "graph",
          Set.of(),
          "listing",
          Set.of("graph"),
          "editing",
          Set.of("graph", "listing"),
          "sparsification",
          Set.of("graph", "listing"),
          "qtm",
          EDITING,
          "relaxation",
          EDITING,
          "fpt",
          EXACT,
          "ilp",
          EXACT,
          "cli",
          Set.of("graph", "listing", "editing", "sparsification"));

  private static JavaClasses importShipped() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(
            where -> !where.contains("/test-classes/") && !where.contains("-tests.jar"))
        .importPackages("io.fedit");
  }

  @Test
  void arrowsPointOneWay() {
    assertThat(SHIPPED.stream().map(type -> type.getPackageName().split("\\.", -1)[2]).distinct())
        .hasSameElementsAs(USES.keySet());
    USES.forEach(
        (module, allowed) -> {
          String[] forbidden =
              USES.keySet().stream()
                  .filter(other -> !other.equals(module) && !allowed.contains(other))
                  .map(other -> "io.fedit." + other + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("io.fedit." + module + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(SHIPPED);
        });
  }

  /**
   * A public package is both the vocabulary of its internal packages and the door to them, so it is
   * checked as one with them. Among themselves, the internal packages are checked one by one.
   */
  @Test
  void packagesAreFreeOfCycles() {
    checkCycles(name -> SliceIdentifier.of(name.replaceFirst("\\.internal.*", "")));
    checkCycles(
        name -> name.contains(".internal") ? SliceIdentifier.of(name) : SliceIdentifier.ignore());
  }

  private static void checkCycles(Function<String, SliceIdentifier> sliceOfPackage) {
    SliceAssignment assignment =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().startsWith("io.fedit.")
                ? sliceOfPackage.apply(type.getPackageName())
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(assignment).should().beFreeOfCycles().check(SHIPPED);
  }

  @Test
  void heavyLibrariesStayInTheirModules() {
    confine("com.google.ortools..", "io.fedit.ilp..");
    confine("picocli..", "io.fedit.cli..");
    confine("org.jgrapht..", "io.fedit.graph..");
  }

  private static void confine(String library, String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(SHIPPED);
  }

  @Test
  void theCheckerOfCertificatesSharesNoCodeWithTheEditors() {
    classes()
        .that()
        .resideInAPackage("io.fedit.editing.internal.certificate")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("io.fedit..")
                .or(resideInAnyPackage("io.fedit.graph..", "io.fedit.editing.internal.certificate"))
                .or(equivalentTo(Pattern.class)))
        .check(SHIPPED);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.fedit.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(SHIPPED);
  }

  @Test
  void theCommandExposesOnlyItsMainClass() {
    classes()
        .that()
        .resideInAPackage("io.fedit.cli")
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .be(Main.class)
        .check(SHIPPED);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(SHIPPED.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void noPackageHasMoreThan25Files() {
    Map<String, Long> files =
        SHIPPED.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(groupingBy(JavaClass::getPackageName, counting()));
    assertThat(files)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(25));
  }
}
