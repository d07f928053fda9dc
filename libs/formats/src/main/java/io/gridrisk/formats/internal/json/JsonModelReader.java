package io.gridrisk.formats.internal.json;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.Entry;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Streams a model of any kind out of our JSON. */
public final class JsonModelReader {
  private static final Set<String> ENVELOPE = Set.of("formatVersion", "kind", "$schema");

  private final JsonInput in;
  private final Draft draft;
  private final Findings findings;

  private JsonModelReader(JsonInput in, Draft draft, Findings findings) {
    this.in = in;
    this.draft = draft;
    this.findings = findings;
  }

  /** Adds the file's model, or its problems, to the findings. */
  public static void read(InputFile file, Findings findings) {
    read(file.name(), Text.of(file, findings), Kind.ALL, findings);
  }

  /** Adds the text's model, which is of one of these kinds, or its problems. */
  public static void read(String file, Text text, List<Kind> kinds, Findings findings) {
    Kind kind = kind(file, text, kinds, findings);
    if (kind == null) {
      return;
    }
    Draft draft = new Draft(kind, "json", Origin.of(file).at(1), findings);
    if (JsonInput.parse(
        file, text, findings, in -> new JsonModelReader(in, draft, findings).fields())) {
      draft.finish();
    }
  }

  /** A first pass, since the kind may follow the tables. It usually ends after two fields. */
  private static @Nullable Kind kind(String file, Text text, List<Kind> kinds, Findings findings) {
    Map<String, Entry> seen = new HashMap<>();
    JsonInput.Body skim =
        in -> {
          for (String name = in.nextField(); name != null; name = in.nextField()) {
            Origin origin = in.origin();
            seen.putIfAbsent(name, new Entry(name, in.cell(), origin));
            if (seen.containsKey("kind") && seen.containsKey("formatVersion")) {
              return;
            }
          }
        };
    if (!JsonInput.parse(file, text, findings, skim)) {
      return null;
    }
    Entry version = seen.get("formatVersion");
    if (version != null && !Kind.readable(version, findings)) {
      return null;
    }
    Entry kind = seen.get("kind");
    if (kind == null) {
      findings.error(
          Origin.of(file).at(1),
          "The file does not say what kind of model it holds.",
          seen.containsKey("type") && seen.containsKey("model")
              ? "It looks like a study file: use gridrisk run."
              : "Add \"kind\", one of: " + String.join(", ", Kind.names()) + ".");
      return null;
    }
    if (version == null) {
      findings.note(file + " has no formatVersion, so it was read as version 1.");
    }
    return Kind.named(kind, kinds, findings);
  }

  private void fields() throws IOException {
    Set<String> envelope = new HashSet<>();
    for (String name = in.nextField(); name != null; name = in.nextField()) {
      Origin origin = in.origin();
      Field field = null;
      String near = Words.nearest(name, ENVELOPE);
      if (near == null || draft.has(name)) {
        field = draft.header().claim(name, origin);
        // A repeated table is reported, but its rows still count, lest they be reported missing.
        field = draft.has(name) ? draft.field(name) : field;
      } else if (!near.equals(name)) {
        findings.error(
            origin,
            Words.quote(name) + " is not a field of a model.",
            Words.choose(name, ENVELOPE));
      } else if (!envelope.add(name)) {
        findings.error(origin, name + " is given twice.", "Remove one of them.");
      }
      if (field == null) {
        in.parser().skipChildren();
      } else if (field.isList() && in.atList()) {
        list(field);
      } else if (field.type() == Field.Type.RECORD && in.atObject()) {
        Binder nested = new Binder(field.shape(), field.name(), origin, findings);
        in.entries(
            origin,
            entry -> {
              nested.bind(entry);
              draft.place(entry.name(), entry.origin());
            });
        draft.header().set(field, nested.build());
      } else {
        draft.header().bind(field, in.cell(), origin);
      }
    }
  }

  private void list(Field list) throws IOException {
    for (int index = 0; in.nextItem(); index++) {
      Origin origin = in.origin(list.name(), index);
      if (list.type() == Field.Type.NUMBERS) {
        draft.addNumber(list, in.cell(), origin);
      } else if (in.atObject()) {
        Binder row = draft.newRow(list, origin);
        in.bind(row);
        draft.add(list, row);
      } else {
        findings.error(
            origin,
            "A row of %s cannot be %s.".formatted(list.name(), Binder.shown(in.cell())),
            "Write an object in { } with the fields "
                + String.join(", ", list.shape().names())
                + ".");
      }
    }
  }
}
