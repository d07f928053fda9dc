package io.gridrisk.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.cli.internal.report.LogPlot.Line;
import io.gridrisk.cli.internal.report.LogPlot.Mark;
import io.gridrisk.cli.internal.report.Plot.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class SvgLogPlotTest {
  /** By hand: two decades span 70 to 525 across and 355 to 12 up, so one is half of each. */
  @Test
  void spacesPowersOfTenEvenlyAndKeepsNamesAsText() {
    Point middle = new Point("", 100, 0.1);
    List<Point> points = List.of(new Point("", 10, 1), middle, new Point("", 1000, 0.01));
    Mark mark = new Mark("<F> is late", true, 100, List.of(middle));
    Line line = new Line("<F> clears", new Pen(0, false), points);

    String svg =
        SvgLogPlot.draw(new LogPlot("<F>", "", "A", "s", List.of(line), List.of(mark, mark)));

    assertThat(svg)
        .contains("points=\"70.0,12.0 297.5,183.5 525.0,355.0\"", ">1,000<", ">0.01<")
        .contains("cx=\"309.5\" cy=\"183.5\"", "cx=\"326.5\" cy=\"183.5\"")
        .contains("<li class=\"alarming\">&lt;F&gt; is late")
        .doesNotContain("<F>");
  }
}
