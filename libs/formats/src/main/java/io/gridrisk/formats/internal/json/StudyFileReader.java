package io.gridrisk.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.StudyFile;
import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads a study file. */
public final class StudyFileReader {
  private static final List<String> FIELDS = List.of("type", "model", "options");
  private static final String EXAMPLE =
      "{\"type\": \"nodal\", \"model\": \"path or id\", \"options\": {}}";

  private final Findings findings;
  private final List<String> model = new ArrayList<>();
  private final Map<String, String> options = new TreeMap<>();
  private String type = "";

  private StudyFileReader(Findings findings) {
    this.findings = findings;
  }

  /** The study, which means nothing if errors were added to the findings. */
  public static StudyFile read(InputFile file, Findings findings) {
    StudyFileReader reader = new StudyFileReader(findings);
    JsonInput.parse(file.name(), Text.of(file, findings), findings, reader::fields);
    return new StudyFile(
        reader.type, List.copyOf(reader.model), Collections.unmodifiableMap(reader.options));
  }

  private void fields(JsonInput in) throws IOException {
    Origin start = in.origin();
    Set<String> seen = new HashSet<>();
    for (String name = in.nextField(); name != null; name = in.nextField()) {
      if (!seen.add(name)) {
        findings.error(in.origin(), name + " is given twice.", "Remove one of them.");
      }
      switch (name) {
        case "type" -> type = in.cell().text();
        case "model" -> model(in);
        case "options" -> options(in);
        case "kind", "formatVersion" -> {
          findings.error(
              start,
              "This looks like a model, not a study file.",
              "Use gridrisk analyze, or write " + EXAMPLE + ".");
          return;
        }
        default -> {
          findings.error(
              in.origin(),
              Words.quote(name) + " is not a field of a study file.",
              Words.choose(name, FIELDS));
          in.parser().skipChildren();
        }
      }
    }
    if (type.isEmpty() || model.isEmpty()) {
      findings.error(
          start,
          "The study has no " + (type.isEmpty() ? "type." : "model."),
          "Write it as " + EXAMPLE + ".");
    }
  }

  private void model(JsonInput in) throws IOException {
    if (!in.atList()) {
      path(in);
      return;
    }
    while (in.nextItem()) {
      path(in);
    }
  }

  private void path(JsonInput in) throws IOException {
    Cell cell = in.cell();
    if (cell.isEmpty() || cell.form() == Cell.Form.OTHER) {
      findings.error(
          in.origin(),
          "The model cannot be " + Binder.shown(cell) + ".",
          "Write a path, a list of paths or an id.");
    }
    model.add(cell.text());
  }

  private void options(JsonInput in) throws IOException {
    if (!in.atObject()) {
      if (!in.cell().isEmpty()) {
        findings.error(
            in.origin(), "The options are not an object.", "Write them as in {\"order\": 3}.");
      }
      return;
    }
    ObjectMapper mapper = new ObjectMapper();
    for (String name = in.nextField(); name != null; name = in.nextField()) {
      if (options.containsKey(name)) {
        findings.error(
            in.origin(), "The option " + name + " is given twice.", "Remove one of them.");
      }
      JsonNode value = mapper.readTree(in.parser());
      options.putAll(JsonOptions.read(mapper.createObjectNode().set(name, value)));
    }
  }
}
