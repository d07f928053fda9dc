package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.internal.Cell;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Courses and distances. A course is x and y in turn, in degrees or in metres. */
public final class Shapes {
  static final double[] NONE = {};
  static final GeometryFactory FACTORY = new GeometryFactory();

  private static final double METRES_PER_DEGREE = 111_195;

  /** So many fit in the longest text that a model's cell may hold. */
  private static final int MAX_POINTS = 300;

  private Shapes() {}

  static Geometry point(double x, double y) {
    return FACTORY.createPoint(new Coordinate(x, y));
  }

  /** A line's points, rounded to about a millimetre so that every format gives the same. */
  public static double[] course(@Nullable Geometry geometry) {
    if (geometry == null || geometry.isEmpty()) {
      return NONE;
    }
    Coordinate[] points = joined(geometry).getCoordinates();
    int count = Math.min(points.length, MAX_POINTS);
    double[] course = new double[2 * count];
    for (int i = 0; i < count; i++) {
      Coordinate point =
          points[count == 1 ? 0 : (int) ((long) i * (points.length - 1) / (count - 1))];
      if (!(Math.abs(point.x) < 1e9 && Math.abs(point.y) < 1e9)) {
        return NONE;
      }
      double scale = inDegrees(point.x, point.y) ? 1e8 : 1e3;
      course[2 * i] = Math.rint(point.x * scale) / scale;
      course[2 * i + 1] = Math.rint(point.y * scale) / scale;
    }
    return course;
  }

  /** The middle of any shape, as a course of one point. */
  public static double[] centre(@Nullable Geometry geometry) {
    return course(
        geometry == null || geometry instanceof Point ? geometry : geometry.getCentroid());
  }

  private static Geometry joined(Geometry geometry) {
    if (geometry.getNumGeometries() == 1) {
      return geometry;
    }
    LineMerger merger = new LineMerger();
    merger.add(geometry);
    Collection<?> lines = merger.getMergedLineStrings();
    return lines.size() == 1 ? (Geometry) lines.iterator().next() : geometry;
  }

  static double[] first(double[] course) {
    return Arrays.copyOf(course, 2);
  }

  static double[] last(double[] course) {
    return Arrays.copyOfRange(course, course.length - 2, course.length);
  }

  static double[] reversed(double[] course) {
    double[] other = new double[course.length];
    Arrays.setAll(other, i -> course[course.length - 2 - (i & ~1) + (i & 1)]);
    return other;
  }

  /** No projected grid of Brazil has its origin near a network. */
  static boolean inDegrees(double x, double y) {
    return Math.abs(x) <= 180 && Math.abs(y) <= 90;
  }

  /** The most metres that one unit stands for at a point. */
  static double metresPerUnit(double[] point) {
    return inDegrees(point[0], point[1]) ? METRES_PER_DEGREE : 1;
  }

  /** Between two points that are close enough for the earth to be flat. */
  static double metres(double[] a, double[] b) {
    double shrink = inDegrees(a[0], a[1]) ? StrictMath.cos(Math.toRadians(a[1])) : 1;
    double east = (a[0] - b[0]) * shrink;
    double north = a[1] - b[1];
    return metresPerUnit(a) * Math.sqrt(east * east + north * north);
  }

  static double lengthMetres(double[] course) {
    double sum = 0;
    for (int i = 2; i < course.length; i += 2) {
      sum += metres(Arrays.copyOfRange(course, i - 2, i), Arrays.copyOfRange(course, i, i + 2));
    }
    return sum;
  }

  /** A course as a line string, or null if it has fewer than two points. */
  public static @Nullable String wkt(double[] course) {
    if (course.length < 4) {
      return null;
    }
    StringBuilder text = new StringBuilder("LINESTRING (");
    for (int i = 0; i < course.length; i++) {
      text.append(i == 0 ? "" : i % 2 == 0 ? ", " : " ").append(Cell.number(course[i]).text());
    }
    return text.append(')').toString();
  }
}
