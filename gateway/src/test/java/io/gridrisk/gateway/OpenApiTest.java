package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  @Test
  void describesEveryRouteWithItsRoleAndNoOther() throws Exception {
    JsonNode api =
        new YAMLMapper().readTree(getClass().getResourceAsStream("/META-INF/openapi.yaml"));
    List<String> described = new ArrayList<>();
    for (var path : api.path("paths").properties()) {
      path.getValue().properties().stream()
          .filter(operation -> operation.getValue().has("responses"))
          .forEach(
              operation ->
                  described.add(
                      operation.getKey().toUpperCase(Locale.ROOT)
                          + " "
                          + path.getKey()
                          + " "
                          + operation.getValue().path("x-role").asText("lacks x-role")));
    }

    assertThat(described).isNotEmpty().containsExactlyInAnyOrderElementsOf(routes());
  }

  private static List<String> routes() throws Exception {
    var classes =
        Paths.get(Uploads.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> routes = new ArrayList<>();
    try (var files = Files.walk(classes)) {
      for (String file :
          files
              .map(found -> classes.relativize(found).toString())
              .filter(name -> name.endsWith(".class"))
              .toList()) {
        Class<?> type =
            Class.forName(file.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."));
        for (Method method : type.getDeclaredMethods()) {
          for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb != null) {
              Path tail = method.getAnnotation(Path.class);
              String path =
                  type.getAnnotation(Path.class).value() + (tail == null ? "" : "/" + tail.value());
              Needs needs = method.getAnnotation(Needs.class);
              String role = needs == null ? "lacks @Needs" : needs.value().label();
              routes.add(verb.value() + " " + path.replace("//", "/") + " " + role);
            }
          }
        }
      }
    }
    return routes;
  }
}
