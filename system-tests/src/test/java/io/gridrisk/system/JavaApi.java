package io.gridrisk.system;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The libraries' public types, and their signatures as text. */
final class JavaApi {
  private static final List<String> LIBRARIES =
      List.of("engine", "optimization", "formats", "importers", "events");
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private JavaApi() {}

  /** The classes outside {@code internal}, public or not. */
  static JavaClasses classes() {
    return ArchConfiguration.withThreadLocalScope(
        configuration -> {
          configuration.setResolveMissingDependenciesFromClassPath(false);
          return new ClassFileImporter()
              .withImportOption(location -> !location.contains("/internal/"))
              .importPaths(
                  LIBRARIES.stream()
                      .map(name -> Repository.ROOT.resolve("libs/" + name + "/target/classes"))
                      .toList());
        });
  }

  static boolean isApi(JavaClass type) {
    return !(type.getPackageName() + ".").contains(".internal.")
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(JavaApi::isApi).orElse(true);
  }

  /** Every type that a caller meets in this one's declaration or in a member's. */
  static Stream<JavaClass> named(JavaClass type) {
    return Stream.concat(
            supertypes(type).flatMap(parent -> parent.getAllInvolvedRawTypes().stream()),
            members(type).flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .map(JavaClass::getBaseComponentType);
  }

  /** A line for each type, and an indented one for each of its supertypes and members. */
  static List<String> listing(JavaClasses classes) {
    List<String> lines = new ArrayList<>();
    for (JavaClass type :
        classes.stream()
            .filter(JavaApi::isApi)
            .sorted(Comparator.comparing(JavaClass::getName))
            .toList()) {
      lines.add((type.isInterface() ? "interface " : "class ") + type.getName());
      Stream.concat(
              supertypes(type).map(parent -> "is " + parent.getName()),
              members(type).map(JavaApi::signature))
          .map(line -> "  " + line.replaceAll("\\bjava\\.(lang|util)\\.|io\\.gridrisk\\.", ""))
          .sorted()
          .forEach(lines::add);
    }
    return lines;
  }

  /** The entries of the earlier listing that the later one lacks. */
  static List<String> gone(List<String> earlier, List<String> later) {
    List<String> gone = entries(earlier);
    gone.removeAll(Set.copyOf(entries(later)));
    return gone;
  }

  private static List<String> entries(List<String> listing) {
    List<String> entries = new ArrayList<>();
    String type = "";
    for (String line : listing) {
      boolean isMember = line.startsWith(" ");
      type = isMember ? type : line;
      entries.add(isMember ? type + ": " + line.strip() : type);
    }
    return entries;
  }

  private static Stream<JavaType> supertypes(JavaClass type) {
    return Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
        .filter(parent -> !parent.getName().equals("java.lang.Object"));
  }

  private static Stream<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(member -> has(member, JavaModifier.PUBLIC) || has(member, JavaModifier.PROTECTED))
        .filter(member -> !has(member, JavaModifier.SYNTHETIC))
        .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()));
  }

  private static String signature(JavaMember member) {
    String name = (has(member, JavaModifier.STATIC) ? "static " : "") + member.getName();
    if (!(member instanceof JavaCodeUnit code)) {
      return name + ": " + name(((JavaField) member).getType());
    }
    String parameters =
        code.getParameterTypes().stream()
            .map(JavaApi::name)
            .collect(Collectors.joining(", ", "(", ")"));
    String thrown =
        code.getExceptionTypes().stream()
            .map(type -> " throws " + type.getName())
            .collect(Collectors.joining());
    return code.isConstructor()
        ? "new" + parameters + thrown
        : name + parameters + ": " + name(code.getReturnType()) + thrown;
  }

  private static String name(JavaType type) {
    return type instanceof JavaClass raw && raw.isArray()
        ? name(raw.getComponentType()) + "[]"
        : type.getName();
  }

  private static boolean has(JavaMember member, JavaModifier modifier) {
    return member.getModifiers().contains(modifier);
  }
}
