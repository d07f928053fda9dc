package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of the released API documents tells a break from an addition. */
class NarrowingTest {
  private static final String API =
      """
      paths:
        /a:
          post:
            summary: Does
            x-role: editor
            parameters: [{name: n, in: query, schema: {type: integer, maximum: 10}}]
            requestBody:
              schema: {required: [id], properties: {id: {type: string}, op: {enum: [x, y]}}}
            responses:
              '200': {schema: {$ref: '#/components/Out'}}
      components:
        Out: {required: [size], properties: {size: {type: number}, description: {type: boolean}}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /a:                | /b:                                        | /a is gone
          post:              | put:                                       | post is gone
          editor             | admin                                      | x-role
          name: n            | name: m                                    | query:n is gone
          in: query          | in: query, required: true                  | now has required
          [{name             | [{name: k, in: query, required: true}, {name | now needs query:k
          maximum: 10        | maximum: 9                                 | maximum
          required: [id]     | required: [id, op]                         | required
          type: string       | type: string, maxLength: 3                 | maxLength
          [x, y]             | [x]                                        | enum
          200                | 201                                        | 200 is gone
          required: [size]   | required: []                               | required
          type: number       | type: [number, string]                     | type
          description: {     | about: {                                   | description is gone
          """)
  void findsABreak(String text, String replacement, String complaint) throws IOException {
    assertThat(after(text, replacement)).singleElement().asString().contains(complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Does             | Does more
          editor           | viewer
          [{name           | [{name: k, in: query}, {name
          maximum: 10      | maximum: 11
          required: [id]   | required: []
          type: string     | type: [string, number]
          [x, y]           | [z, x, y]
          required: [size] | required: [size, description]
          {size:           | {more: {type: string}, size:
          Out              | Renamed
          """)
  void letsAnAdditionPass(String text, String replacement) throws IOException {
    assertThat(after(text, replacement)).isEmpty();
  }

  private static List<String> after(String text, String replacement) throws IOException {
    assertThat(API).contains(text);
    YAMLMapper yaml = new YAMLMapper();
    return Narrowing.between(yaml.readTree(API), yaml.readTree(API.replace(text, replacement)));
  }
}
