package io.gridrisk.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The promises of docs/java-api.md. */
class JavaApiTest {
  private static final Path RELEASES =
      Repository.ROOT.resolve("system-tests/src/test/resources/releases");
  private static final String LISTING = "java-api.txt";
  private static final JavaClasses CLASSES = JavaApi.classes();

  @Test
  void everySignatureOfEveryReleaseIsStillThere() throws IOException {
    List<String> now = JavaApi.listing(CLASSES);
    String release = System.getProperty("gridrisk.release");
    if (release != null) {
      Files.write(Files.createDirectories(RELEASES.resolve(release)).resolve(LISTING), now);
    }
    List<Path> listings;
    try (Stream<Path> releases = Files.list(RELEASES)) {
      listings = releases.filter(Files::isDirectory).map(path -> path.resolve(LISTING)).toList();
    }

    assertThat(listings).isNotEmpty();
    for (Path listing : listings) {
      List<String> released = Files.readAllLines(listing);
      assertThat(released).contains("interface io.gridrisk.engine.Model");
      assertThat(JavaApi.gone(released, now)).as("gone since %s", listing).isEmpty();
    }
  }

  @Test
  void aMemberIsGoneEvenIfAnotherTypeHasItsLike() {
    assertThat(
            JavaApi.gone(
                List.of("class A", "  id(): String", "class B", "  id(): String"),
                List.of("class A", "  id(): String", "class B", "  name(): String")))
        .containsExactly("class B: id(): String");
  }

  @Test
  void publicSignaturesNameOnlyTheApiAndTheJdk() {
    classes()
        .that(DescribedPredicate.describe("are API", JavaApi::isApi))
        .should(
            new ArchCondition<>("name only the API and the JDK") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                JavaApi.named(type)
                    .filter(named -> !isAllowed(type, named))
                    .map(named -> type.getName() + " exposes " + named.getName())
                    .forEach(fault -> events.add(SimpleConditionEvent.violated(type, fault)));
              }
            })
        .check(CLASSES);
  }

  /** Events carry changes, shards and partials as Jackson's trees. */
  private static boolean isAllowed(JavaClass owner, JavaClass named) {
    return named.isPrimitive()
        || named.getName().startsWith("java.")
        || (CLASSES.contain(named.getName()) && JavaApi.isApi(named))
        || (owner.getPackageName().equals("io.gridrisk.events")
            && named.getName().equals("com.fasterxml.jackson.databind.JsonNode"));
  }
}
