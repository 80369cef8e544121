package sp1.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("sp1");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("lisp360")
        .definedBy("sp1.lisp..")
        .layer("scratchpad")
        .definedBy("sp1.scratchpad..")
        .layer("transcripts")
        .definedBy("sp1.transcript..")
        .layer("terminal")
        .definedBy("sp1.terminal..")
        .whereLayer("lisp360")
        .mayNotAccessAnyLayer()
        .whereLayer("transcripts")
        .mayNotAccessAnyLayer()
        .whereLayer("scratchpad")
        .mayOnlyAccessLayers("lisp360")
        .check(PRODUCT);
  }

  @Test
  void theTerminalsPackagesHaveNoCycle() {
    slices().matching("sp1.terminal.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theTerminalKnowsNoLispObjects() {
    noClasses()
        .that()
        .resideInAPackage("sp1.terminal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("sp1\\.lisp\\.(Cons|Symbol|Lists)|sp1\\.scratchpad\\.[a-z]+\\..*")
        .check(PRODUCT);
  }

  @Test
  void theAlgebraAndTheTypewriterModelTouchNoFileOrScreen() {
    noClasses()
        .that()
        .resideInAnyPackage("sp1.scratchpad..", "sp1.terminal.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "com.googlecode.lanterna..")
        .check(PRODUCT);
  }

  @Test
  void ringsIsBehindOneClass() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.RingsLibrary.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cc.redberry..")
        .check(PRODUCT);
  }
}
