package org.hearken.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.hearken");

  @Test
  void modulesUseOnlyWhatTheyMay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("stimulus")
        .definedBy("org.hearken.stimulus..")
        .layer("acquisition")
        .definedBy("org.hearken.acquisition..")
        .layer("analysis")
        .definedBy("org.hearken.analysis..")
        .layer("patients")
        .definedBy("org.hearken.patients..")
        .layer("app")
        .definedBy("org.hearken.app..")
        .whereLayer("stimulus")
        .mayNotAccessAnyLayer()
        .whereLayer("acquisition")
        .mayNotAccessAnyLayer()
        .whereLayer("analysis")
        .mayNotAccessAnyLayer()
        .whereLayer("patients")
        .mayOnlyAccessLayers("stimulus", "analysis")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.hearken.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheReadersSeeWhatTheyShare() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hearken.acquisition.formats..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hearken.acquisition.formats.parsing")
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowSeesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hearken.app.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void theAnalysisHasNoInputOutputThreadsOrClock() {
    noClasses()
        .that()
        .resideInAPackage("org.hearken.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io", "java.nio.file..", "java.net", "java.time..")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(Thread.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CLASSES);
  }
}
