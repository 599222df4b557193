package org.curvecast.api.result;

import java.util.List;

/**
 * A description of a chart with two numeric axes. The renderer chooses colours, ticks and sizes.
 *
 * @param name identifies the chart in its result, and names a saved image
 * @param title what people see above it
 * @param caption a sentence or two on how to read it; may be empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param layers drawn in order; those of one name share a colour and an entry in the legend
 * @param inTerminal whether text output on a terminal draws a small version too
 */
public record Chart(
    String name,
    String title,
    String caption,
    Axis x,
    Axis y,
    List<Layer> layers,
    boolean inTerminal)
    implements Block {
  /**
   * Copies the layers.
   *
   * @param name identifies the chart in its result, and names a saved image
   * @param title what people see above it
   * @param caption a sentence or two on how to read it; may be empty
   * @param x the horizontal axis
   * @param y the vertical axis
   * @param layers drawn in order; those of one name share a colour and an entry in the legend
   * @param inTerminal whether text output on a terminal draws a small version too
   */
  public Chart {
    layers = List.copyOf(layers);
  }

  /**
   * Describes a chart that only pages show.
   *
   * @param name identifies the chart in its result
   * @param title what people see above it
   * @param caption how to read it; may be empty
   * @param x the horizontal axis
   * @param y the vertical axis
   * @param layers drawn in order
   */
  public Chart(String name, String title, String caption, Axis x, Axis y, List<Layer> layers) {
    this(name, title, caption, x, y, layers, false);
  }
}
