package io.gridrisk.formats.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills one record from named values. What is bad or missing is reported and replaced by a
 * stand-in, so that the record can still be built and the model's other problems found.
 */
public final class Binder {
  static final int MAX_TEXT_CHARACTERS = 10_000;
  static final String SHORTER_TEXT =
      "Write text of at most " + MAX_TEXT_CHARACTERS + " characters.";

  private final Shape shape;
  private final String owner;
  private final Origin origin;
  private final Findings findings;
  private final @Nullable Object[] values;
  private final boolean[] given;
  private boolean damaged;

  /** The owner is what messages call the record, such as "a row of elements". */
  public Binder(Shape shape, String owner, Origin origin, Findings findings) {
    this.shape = shape;
    this.owner = owner;
    this.origin = origin;
    this.findings = findings;
    values = new Object[shape.fields().size()];
    given = new boolean[values.length];
  }

  /**
   * Claims a field by name, reporting one that is unknown or repeated. A slip of the pen still
   * gives the field that was meant, so that it is not also reported as missing.
   */
  public @Nullable Field claim(String name, Origin where) {
    Field field = shape.field(name);
    if (field == null) {
      findings.error(
          where,
          "%s is not a field of %s.".formatted(Words.quote(name), owner),
          Words.choose(name, shape.names()));
      return shape.field(Words.nearest(name, shape.names()));
    }
    if (given[field.index()]) {
      findings.error(where, name + " is given twice in " + owner + ".", "Remove one of them.");
      return null;
    }
    given[field.index()] = true;
    return field;
  }

  /** Binds a scalar. */
  public void bind(Entry entry) {
    Field field = claim(entry.name(), entry.origin());
    if (field != null) {
      bind(field, entry.cell(), entry.origin());
    }
  }

  /** Binds a scalar to a field that is already known. */
  public void bind(Field field, Cell cell, Origin where) {
    if (cell.isEmpty()) {
      return;
    }
    Object value = convert(field, cell);
    if (value == null) {
      reject(
          field,
          where,
          "%s cannot be %s.".formatted(field.name(), shown(cell)),
          remedy(field, cell));
    } else {
      set(field, findings.recentValues.shared(value));
    }
  }

  /** Reports a bad value. */
  public void reject(Field field, Origin where, String cause, String remedy) {
    findings.error(where, cause, remedy);
    skip(field);
  }

  /** Does without a value whose absence is already reported. */
  public void skip(Field field) {
    damaged = true;
    if (field.required()) {
      set(field, standIn(field));
    }
  }

  /** Sets a value that needs no conversion. */
  public void set(Field field, Object value) {
    values[field.index()] = value;
  }

  /** The value so far of the field of this name. */
  public @Nullable Object get(String name) {
    Field field = shape.field(name);
    return field == null ? null : values[field.index()];
  }

  /** Whether a value was bad or missing. */
  public boolean damaged() {
    return damaged;
  }

  /** Where the record starts. */
  public Origin origin() {
    return origin;
  }

  /** The record. */
  public Object build() {
    for (Field field : shape.fields()) {
      if (values[field.index()] != null) {
        continue;
      }
      if (field.required()) {
        String cause = "There is no " + field.name() + " in " + owner + ".";
        reject(
            field,
            origin,
            cause,
            field.type() == Field.Type.CHOICE ? Words.choose("", field.choices()) : "Add it.");
      } else if (!field.nullable()) {
        set(field, standIn(field));
      }
    }
    return shape.create(values);
  }

  /** A cell as a message shows it. */
  public static String shown(Cell cell) {
    return switch (cell.form()) {
      case EMPTY -> "empty";
      case TEXT -> Words.quote(cell.text());
      default -> cell.text();
    };
  }

  /** The finite number in a cell, if it holds one. */
  public static @Nullable Double number(Cell cell) {
    if (cell.form() != Cell.Form.NUMBER) {
      return null;
    }
    double value = NumberInput.parseDouble(cell.text(), true);
    return Double.isFinite(value) ? value : null;
  }

  private static @Nullable Object convert(Field field, Cell cell) {
    String text = cell.text();
    return switch (field.type()) {
      case TEXT ->
          (cell.form() == Cell.Form.TEXT && text.length() <= MAX_TEXT_CHARACTERS)
                  || cell.form() == Cell.Form.NUMBER
              ? text
              : null;
      case NUMBER -> number(cell);
      case INTEGER -> {
        Double value = number(cell);
        yield value != null && value == value.intValue() ? Integer.valueOf(value.intValue()) : null;
      }
      case BOOLEAN -> cell.form() == Cell.Form.BOOLEAN ? Boolean.valueOf(text) : null;
      case CHOICE -> Choices.of(field.valueClass()).named(text);
      default -> null;
    };
  }

  private static String remedy(Field field, Cell cell) {
    return switch (field.type()) {
      case TEXT -> SHORTER_TEXT;
      case NUMBER -> "Write a finite number such as 0.25, with no unit and no quotes.";
      case INTEGER -> "Write a whole number such as 2, with no unit and no quotes.";
      case BOOLEAN -> "Write true or false, with no quotes.";
      case CHOICE -> Words.choose(cell.text(), field.choices());
      case RECORD -> "Write an object in { }.";
      case TABLE -> "Write a list of rows in [ ].";
      case NUMBERS -> "Write a list of numbers in [ ].";
    };
  }

  private Object standIn(Field field) {
    return switch (field.type()) {
      case TEXT -> "(" + field.name() + " missing at line " + origin.line() + ")";
      case NUMBER -> Double.valueOf(1);
      case INTEGER -> Integer.valueOf(1);
      case BOOLEAN -> false;
      case CHOICE -> field.valueClass().getEnumConstants()[0];
      case RECORD -> new Binder(field.shape(), owner, origin, new Findings()).build();
      case TABLE, NUMBERS -> List.of();
    };
  }
}
