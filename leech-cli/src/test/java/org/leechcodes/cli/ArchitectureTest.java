package org.leechcodes.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
}
