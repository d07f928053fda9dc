package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Schema validator() {
    return validator("substation");
  }

  private static Schema validator(String kind) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(new ByteArrayInputStream(ModelJson.schema(kind)));
  }

  @Test
  void everySchemaHasItsRecordsFields() throws IOException {
    for (Kind kind : Kind.ALL) {
      JsonNode schema = JSON.readTree(ModelJson.schema(kind.name()));
      assertMatches(kind, schema, schema, kind.shape(), Set.of("$schema", "formatVersion", "kind"));
    }
  }

  private static void assertMatches(
      Kind kind, JsonNode root, JsonNode object, Shape shape, Set<String> exempt) {
    Set<String> names = new HashSet<>();
    object.get("properties").fieldNames().forEachRemaining(names::add);
    names.removeIf(name -> exempt.contains(name) && shape.field(name) == null);
    assertThat(names).containsExactlyInAnyOrderElementsOf(shape.names());
    assertThat(object.get("additionalProperties").asBoolean(true)).isFalse();
    List<String> required = object.path("required").valueStream().map(JsonNode::asText).toList();
    for (Field field : shape.fields()) {
      JsonNode property = object.get("properties").get(field.name());
      assertThat(required.contains(field.name()))
          .as(field.name())
          .isEqualTo(field.required() && !exempt.contains(field.name()));
      switch (field.type()) {
        case TABLE ->
            assertMatches(
                kind,
                root,
                root.at(property.at("/items/$ref").asText().substring(1)),
                field.shape(),
                kind.namedByEnds().contains(field.name()) ? Set.of("id") : Set.of());
        case RECORD -> assertMatches(kind, root, property, field.shape(), Set.of());
        case NUMBERS -> assertThat(property.at("/items/type").asText()).isEqualTo("number");
        case CHOICE ->
            assertThat(property.get("enum").valueStream().map(JsonNode::asText))
                .containsExactlyElementsOf(field.choices());
        case TEXT -> assertThat(property.get("type").asText()).isEqualTo("string");
        default ->
            assertThat(property.get("type").asText()).isEqualToIgnoringCase(field.type().name());
      }
    }
  }

  @Test
  void theExamplesAreValidAndAsTheWriterWritesThem() throws IOException {
    assertThat(Fixtures.examples()).hasSize(13);
    for (Path example : Fixtures.examples()) {
      assertThat(validator().validate(JSON.readTree(example.toFile()))).as("%s", example).isEmpty();
      ReadResult read = ModelReader.read(List.of(Fixtures.file(example)));
      assertThat(read.warnings()).isEmpty();
      assertThat(example)
          .hasFileName(read.models().get(0).id() + ".json")
          .hasBinaryContent(ModelJson.write(read.models().get(0)));
    }
  }

  @Test
  void theGridExamplesAreValidAndNamedByTheirIds() throws IOException {
    List<Path> examples;
    try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve("examples/grids"))) {
      examples = files.filter(Files::isRegularFile).toList();
    }
    assertThat(examples).hasSizeGreaterThanOrEqualTo(4 + 6 + 24);
    for (Path example : examples) {
      ReadResult read = ModelReader.read(List.of(Fixtures.file(example)));
      Model model = read.models().get(0);
      assertThat(read.warnings()).isEmpty();
      assertThat(validator(model.kind()).validate(JSON.readTree(example.toFile()))).isEmpty();
      assertThat(example).hasFileName(model.id() + ".json");
    }
  }

  @Test
  void theDistributionExamplesAreValid() throws IOException {
    for (String id :
        List.of("rbts-bus2", "rbts-bus4", "aschidamini-8", "riverside", "lakeside", "al-1")) {
      Path example = Fixtures.ROOT.resolve("examples/" + id + "/" + id + ".json");
      assertThat(validator("distribution").validate(JSON.readTree(example.toFile()))).isEmpty();
      assertThat(DistributionFilesTest.example(id).id()).isEqualTo(id);
    }
  }

  @Test
  void theSchemaRefusesWhatTheReaderRefuses() throws IOException {
    String yard = Fixtures.text("yard.json");
    assertThat(validator().validate(JSON.readTree(yard))).isEmpty();
    String bad =
        Fixtures.edit(yard, "1.25", "-1", "\"load\"", "\"lode\"", "\"toBus\"", "\"tobus\"");
    assertThat(validator().validate(JSON.readTree(bad))).hasSize(3);
  }
}
