package io.gridrisk.importers.internal.gis;

import static io.gridrisk.importers.Inputs.file;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.Mutations;
import io.gridrisk.importers.internal.gis.Wire.Edit;
import io.gridrisk.importers.internal.gis.Wire.Sent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DamagedEventsTest {
  private static final String MAPPING =
      """
      {'topicPrefix':'gis', 'tables':[
        {'from':'net.span', 'to':'sections', 'defaults':{'from':'n1'},
         'columns':{'id':'id', 'to':'id', 'lengthKm':{'column':'m', 'times':0.001},
           'failuresPerYear':'rate', 'repairHours':{'column':'kind', 'values':{'cable':9}},
           'geometry':'geom'}},
        {'from':'net.load', 'to':'loads', 'columns':{'id':'id', 'node':'id', 'customers':'n'}}]}
      """;

  /** The geometry is the line from (1, 2) to (3, 4). */
  private static final String SPAN =
      """
      {'id':'a', 'm':750, 'rate':{'scale':3, 'value':'QQ=='}, 'kind':'cable', 'geom':
       {'wkb':'AQIAAAACAAAAAAAAAAAA8D8AAAAAAAAAQAAAAAAAAAhAAAAAAAAAEEA=', 'srid':4674}}
      """;

  private final List<Sent> records = sound();

  private static List<Sent> sound() {
    Wire wire = new Wire();
    List<Sent> all = new ArrayList<>(wire.snapshot(new Edit("r", "span", SPAN)));
    all.addAll(wire.marked(new Edit("u", "span", SPAN), new Edit("c", "load", "{'id':'a','n':5}")));
    all.addAll(wire.unmarked(new Edit("d", "load", "{'id':'a'}")));
    return all;
  }

  /** Each file is a record: its key on the first line, and then its value. */
  @Test
  void records() throws Exception {
    List<InputFile> sound = new ArrayList<>();
    records.forEach(
        sent -> sound.add(file("record" + sound.size(), sent.key() + "\n" + sent.value())));

    Mutations.run(
        "GIS events",
        sound,
        files -> {
          List<Sent> damaged = new ArrayList<>();
          for (Sent sent : records) {
            String[] lines = new String(files.get(damaged.size()).content(), UTF_8).split("\n", 2);
            damaged.add(
                new Sent(
                    sent.topic(), lines[0], lines.length > 1 ? lines[1] : null, sent.millis()));
          }
          follow(new Followed(FeedTest.NETWORK, MAPPING), damaged);
        });
  }

  @Test
  void mappings() throws Exception {
    Mutations.run(
        "GIS mapping",
        List.of(file("mapping.json", MAPPING)),
        files -> {
          String mapping = new String(files.get(0).content(), UTF_8);
          try {
            if (!Wire.json(mapping).path("topicPrefix").asText("gis").equals("gis")) {
              return; // It would read other topics.
            }
          } catch (RuntimeException e) {
            throw new BadInputException("mapping", "It is not JSON.", "The route refuses it.");
          }
          try {
            follow(new Followed(FeedTest.NETWORK, mapping), records);
          } catch (BadInputException e) {
            throw new BadInputException("mapping", e.getMessage(), "A request has no file's name.");
          }
        });
  }

  /** A feed does not throw: it keeps its problem, across a restart too. */
  private static void follow(Followed followed, List<Sent> sent) {
    followed.take(sent, 31_000).restart();
    String problem = followed.take(List.of(), 31_000).state().problem();
    Mutations.assertSound(followed.model());
    if (problem != null) {
      throw new BadInputException("feed", problem, "It is shown with the link.");
    }
  }
}
