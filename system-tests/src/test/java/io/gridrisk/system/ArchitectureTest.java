package io.gridrisk.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  static final List<String> SERVICES =
      List.of("topology-service", "contingency-service", "indices-service", "gateway");
  private static final Map<Path, JavaClasses> IMPORTED = new HashMap<>();

  @ParameterizedTest
  @FieldSource("SERVICES")
  void nothingDependsOnAService(String service) {
    JavaClasses inside = classesOf(service);
    DescribedPredicate<JavaClass> belongToIt =
        DescribedPredicate.describe("belong to " + service, type -> inside.contain(type.getName()));
    for (List<String> modules :
        List.of(
            SERVICES,
            List.of(
                "libs/engine",
                "libs/optimization",
                "libs/formats",
                "libs/importers",
                "libs/events",
                "cli/commands",
                "cli/launcher"))) {
      for (String other : modules) {
        if (!other.equals(service)) {
          noClasses().should().dependOnClassesThat(belongToIt).check(classesOf(other));
        }
      }
    }
  }

  @Test
  void theEngineUsesNoFramework() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.gridrisk.engine..",
            "java..",
            "org.jspecify..",
            "org.apache.commons.rng..",
            "org.hipparchus..",
            "com.carrotsearch.hppc..")
        .check(classesOf("libs/engine"));
  }

  @Test
  void optimizationAddsOnlyTheSolvers() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.gridrisk.engine..",
            "io.gridrisk.optimization..",
            "java..",
            "org.jspecify..",
            "org.apache.commons.rng..",
            "com.carrotsearch.hppc..",
            "io.jenetics..",
            "com.google.ortools..")
        .check(classesOf("libs/optimization"));
  }

  @ParameterizedTest
  @FieldSource("SERVICES")
  void onlyTheWorkersCarryTheSolver(String service) {
    String[] jars =
        Repository.ROOT.resolve(service + "/target/quarkus-app/lib/main").toFile().list();
    assertThat(Stream.of(jars).anyMatch(jar -> jar.contains("ortools")))
        .isEqualTo(service.equals("contingency-service"));
  }

  @ParameterizedTest
  @FieldSource("SERVICES")
  void onlyTheOwnerOfModelsCarriesTheImporters(String service) {
    String[] jars =
        Repository.ROOT.resolve(service + "/target/quarkus-app/lib/main").toFile().list();
    assertThat(Stream.of(jars).anyMatch(jar -> jar.contains("gridrisk-importers")))
        .isEqualTo(service.equals("topology-service"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"libs/engine", "libs/optimization"})
  void theStudiesDoNoInputOrOutput(String module) {
    JavaClasses engine = classesOf(module);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.nio.channels..",
            "java.net..",
            "java.sql..",
            "java.util.logging..")
        .check(engine);
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(engine);
  }

  private static JavaClasses classesOf(String module) {
    JavaClasses classes =
        IMPORTED.computeIfAbsent(
            Repository.ROOT.resolve(module + "/target/classes"),
            new ClassFileImporter()::importPath);
    assertThat(classes).as(module).isNotEmpty();
    return classes;
  }
}
