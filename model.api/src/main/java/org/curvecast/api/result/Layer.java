package org.curvecast.api.result;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One set of marks in a chart. The factories leave out any point that is not finite.
 *
 * @param name its entry in the legend
 * @param mark how it is drawn
 * @param label what hovering adds to the name, such as "95% interval"; may be empty
 * @param points what is drawn
 */
public record Layer(String name, Mark mark, String label, List<Point> points) {
  /** How a layer is drawn. */
  public enum Mark {
    /** A line through the points. */
    LINE,
    /** A dashed line in a neutral colour, for a benchmark or a theory. */
    REFERENCE,
    /** A line with dots in a neutral colour, for what was observed. */
    OBSERVED,
    /** A dot at each point. */
    DOTS,
    /** A bar centred on each point, as wide as the points are apart. */
    BARS,
    /**
     * A translucent area from {@code y} to {@code upper}; bands of one name darken where they
     * overlap.
     */
    BAND
  }

  /**
   * A point of a layer.
   *
   * @param x its horizontal value
   * @param y its vertical value; in a band, the lower edge
   * @param upper in a band, the upper edge; otherwise equal to {@code y}
   * @param label what hovering shows besides the values; may be empty
   */
  public record Point(double x, double y, double upper, String label) {}

  /**
   * Keeps the points that are finite.
   *
   * @param name its entry in the legend
   * @param mark how it is drawn
   * @param label what hovering adds to the name, such as "95% interval"; may be empty
   * @param points what is drawn
   */
  public Layer {
    points =
        points.stream()
            .filter(p -> Double.isFinite(p.x) && Double.isFinite(p.y) && Double.isFinite(p.upper))
            .toList();
  }

  /**
   * {@return a layer with one value per point}
   *
   * @param name its entry in the legend
   * @param mark how it is drawn
   * @param x the horizontal values
   * @param y the vertical values
   */
  public static Layer of(String name, Mark mark, double[] x, double[] y) {
    return new Layer(name, mark, "", points(x, y, y, i -> ""));
  }

  /**
   * {@return dots that each have a name}
   *
   * @param name the layer's entry in the legend
   * @param x the horizontal values
   * @param y the vertical values
   * @param labels what hovering over each dot shows
   */
  public static Layer dots(String name, double[] x, double[] y, List<String> labels) {
    return new Layer(name, Mark.DOTS, "", points(x, y, y, labels::get));
  }

  /**
   * {@return a band}
   *
   * @param name its entry in the legend
   * @param label what it is, such as "95% interval"
   * @param x the horizontal values
   * @param lower its lower edge
   * @param upper its upper edge
   */
  public static Layer band(String name, String label, double[] x, double[] lower, double[] upper) {
    return new Layer(name, Mark.BAND, label, points(x, lower, upper, i -> ""));
  }

  /**
   * {@return this layer with another label}
   *
   * @param text what hovering adds to the name
   */
  public Layer labelled(String text) {
    return new Layer(name, mark, text, points);
  }

  private static List<Point> points(
      double[] x, double[] y, double[] upper, IntFunction<String> label) {
    if (y.length != x.length || upper.length != x.length) {
      throw new IllegalArgumentException("a layer needs as many y values as x values");
    }
    return IntStream.range(0, x.length)
        .mapToObj(i -> new Point(x[i], y[i], upper[i], label.apply(i)))
        .toList();
  }
}
