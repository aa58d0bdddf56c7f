package org.leechcodes.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.leechcodes");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.leechcodes.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreHasNoFilesConsoleOrThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.leechcodes.codec..",
            "org.leechcodes.io..",
            "org.leechcodes.radio..",
            "org.leechcodes.compress..",
            "org.leechcodes.sim..",
            "org.leechcodes.cli..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.file\\..*|io\\.(File.*|PrintStream)|lang\\.Thread|util\\.concurrent\\.Executor.*)")
        .check(CLASSES);
  }

  @Test
  void vectorCodeIsNeverPublicAndStaysInItsPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.leechcodes.vector..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(CLASSES);
    noClasses()
        .that()
        .arePublic()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(CLASSES);
  }

  @Test
  void onlyTheKernelClassKnowsOfTheVectorPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.leechcodes.vector..")
        .and()
        .doNotHaveSimpleName("Kernel")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.leechcodes.vector..")
        .check(CLASSES);
  }

  /** Any other is looked up for the first time inside a kernel, which can spoil it for good. */
  @Test
  void everyNamedOperationOfAKernelIsUsedBeforehand() {
    Map<Boolean, Set<String>> used =
        CLASSES.stream()
            .flatMap(own -> own.getFieldAccessesFromSelf().stream())
            .filter(
                access ->
                    access
                        .getTarget()
                        .getRawType()
                        .getName()
                        .matches(".*VectorOperators.(Unary|Binary|Associative|Ternary)"))
            .collect(
                Collectors.partitioningBy(
                    access -> access.getOriginOwner().getSimpleName().equals("Operators"),
                    Collectors.mapping(access -> access.getName(), Collectors.toSet())));
    assertThat(used.get(false)).isNotEmpty().isSubsetOf(used.get(true));
  }
}
