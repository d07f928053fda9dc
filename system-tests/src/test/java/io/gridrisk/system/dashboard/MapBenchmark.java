package io.gridrisk.system.dashboard;

import io.gridrisk.system.SharedStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the map's frames. Its name keeps it out of the tests: docs/benchmarks.md says how to run
 * it.
 */
class MapBenchmark {
  private static final int FEEDERS = 50;
  private static final int SECTIONS_IN_A_FEEDER = 1000;
  private static final double SPAN_M = 60;

  /** One key press in each frame, so that the view never rests. */
  private static final String FRAMES =
      """
      const ground = document.querySelector("gr-map .ground");
      const frame = () => new Promise(requestAnimationFrame);
      const press = (key) => ground.dispatchEvent(new KeyboardEvent("keydown", { key }));
      const sharp = async () => { do await frame(); while (ground.ariaBusy === "true"); };
      return (async () => {
        press("0");
        for (let i = 0; i < %d; i++) press("+");
        await sharp();
        const keys = "%s".split(" ").flatMap((key) => Array(4).fill(key));
        const gaps = [];
        let last = await frame();
        for (let i = 0; i < 300; i++) {
          press(keys[i %% keys.length]);
          const now = await frame();
          gaps.push(now - last);
          last = now;
        }
        await sharp();
        const settled = performance.now() - last;
        gaps.sort((a, b) => a - b);
        return [gaps[149], gaps[284], gaps[299], settled].map((ms) => ms.toFixed(0)).join(" | ");
      })();
      """;

  @Test
  void frames(@TempDir Path folder) throws IOException {
    try (Browser browser = new Browser(folder)) {
      browser.open(SharedStack.gateway(), "/");
      browser.drop(Files.writeString(folder.resolve("map.json"), network()));
      browser.find(".ranking");
      browser.find("gr-map .ground[aria-busy=false]");
      String pan = "ArrowLeft ArrowUp ArrowRight ArrowDown";
      System.out.printf(
          """
          | Movement | Median frame, ms | p95 | Longest | Sharp again after, ms |
          | Pan, all in view | %s |
          | Pan, close up | %s |
          | Zoom | %s |
          """,
          browser.run(FRAMES.formatted(0, pan)),
          browser.run(FRAMES.formatted(6, pan)),
          browser.run(FRAMES.formatted(0, "+ -")));
    }
  }

  /**
   * Feeders that wander and branch, with a load on every third section and a fuse on each branch.
   */
  private static String network() {
    Random random = new Random(1);
    StringJoiner sources = new StringJoiner(",");
    StringJoiner sections = new StringJoiner(",");
    StringJoiner devices = new StringJoiner(",");
    StringJoiner loads = new StringJoiner(",");
    for (int feeder = 0; feeder < FEEDERS; feeder++) {
      double[] x = new double[SECTIONS_IN_A_FEEDER + 1];
      double[] y = new double[x.length];
      double[] heading = new double[x.length];
      x[0] = 400_000 + 4000 * (feeder % 10);
      y[0] = 6_900_000 + 4000 * Math.floorDiv(feeder, 10);
      heading[0] = 2 * Math.PI * random.nextDouble();
      sources.add("{'id':'S%d','node':'%1$d.0'}".formatted(feeder));
      for (int i = 1; i < x.length; i++) {
        boolean branches = i > 1 && random.nextDouble() < 0.06;
        int above = branches ? 1 + random.nextInt(i - 1) : i - 1;
        heading[i] = heading[above] + random.nextGaussian() * (branches ? 1.5 : 0.15);
        x[i] = x[above] + SPAN_M * Math.cos(heading[i]);
        y[i] = y[above] + SPAN_M * Math.sin(heading[i]);
        String id = feeder + "." + i;
        String from = feeder + "." + above;
        sections.add(
            "{'id':'%s','from':'%s','to':'%1$s','lengthKm':0.06,'conductor':'c','geometry':'LINESTRING(%d %d,%d %d)'}"
                .formatted(id, from, (int) x[above], (int) y[above], (int) x[i], (int) y[i]));
        if (branches || i == 1) {
          devices.add(
              "{'id':'D%s','type':'%s','section':'%1$s','node':'%s'}"
                  .formatted(id, branches ? "fuse" : "breaker", from));
        }
        if (i % 3 == 0) {
          loads.add("{'id':'L%s','node':'%1$s','customers':10,'averageKw':9}".formatted(id));
        }
      }
    }
    return """
        {'formatVersion':1,'kind':'distribution','id':'map-benchmark','crs':'EPSG:31982',
         'conductors':[{'id':'c','failuresPerKmYear':0.2,'repairHours':4}],
         'sources':[%s],'sections':[%s],'devices':[%s],'loads':[%s]}
        """
        .formatted(sources, sections, devices, loads)
        .replace('\'', '"');
  }
}
