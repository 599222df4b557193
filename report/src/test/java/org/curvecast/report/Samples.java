package org.curvecast.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Block;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;

/** Made-up results, and a short way to render them. */
final class Samples {
  static final View PIPE = new View(Optional.empty(), false, 80);
  static final View TERMINAL = new View(Optional.empty(), true, 80);

  private Samples() {}

  static String render(Format format, View view, Block... blocks) {
    return render(format, view, result(blocks).build());
  }

  static String render(Format format, View view, Result result) {
    StringWriter out = new StringWriter();
    try {
      format.write(result, view, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  static Result.Builder result(Block... blocks) {
    Result.Builder result = Result.titled("Widgets");
    Stream.of(blocks).forEach(result::add);
    return result;
  }

  static View only(String table) {
    return new View(Optional.of(table), false, 80);
  }

  static Table costs() {
    return Table.named("costs", "Costs")
        .text("technology", "model")
        .integer("year")
        .number("median", "experience")
        .share("p")
        .row("Widget", "wright", 2030, 1234.5678, null, 0.25)
        .row("Widget", "moore", 2031, 0.1 + 0.2, Double.NaN, null)
        .build();
  }

  static Table counting(String name, int rows) {
    return Table.named(name, "Counting")
        .integer("n")
        .build(rows, () -> IntStream.range(0, rows).mapToObj(n -> new Object[] {n}));
  }

  /** Cost halves every ten years from 8 in 2000; the forecast runs from 2020 to 2040. */
  static Chart fan(String... models) {
    double[] past = range(2000, 2020);
    double[] future = range(2020, 2040);
    List<Layer> layers = new ArrayList<>();
    layers.add(Layer.of("observed", Layer.Mark.OBSERVED, past, map(past, year -> cost(year, 0))));
    for (int i = 0; i < models.length; i++) {
      double tilt = 0.06 * i;
      DoubleFunction<double[]> path = slope -> map(future, year -> cost(year, tilt + slope));
      layers.add(Layer.band(models[i], "68%", future, path.apply(-0.05), path.apply(0.05)));
      layers.add(Layer.band(models[i], "95%", future, path.apply(-0.1), path.apply(0.1)));
      layers.add(Layer.of(models[i], Layer.Mark.LINE, future, path.apply(0)).labelled("median"));
    }
    return new Chart(
        "fan", "Fan", "How to read it.", Axis.whole("Year"), Axis.log("Cost ($/W)"), layers, true);
  }

  static Chart chart(Axis x, Axis y, Layer... layers) {
    return new Chart("chart", "Chart", "", x, y, List.of(layers), true);
  }

  /** A line between two values. */
  static Chart span(Axis.Scale scale, double low, double high) {
    double[] ends = {low, high};
    Axis axis = new Axis("value", scale);
    return chart(axis, axis, Layer.of("line", Layer.Mark.LINE, ends, ends));
  }

  static double[] range(int first, int last) {
    return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
  }

  static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  private static double cost(double year, double tilt) {
    return 8 * Math.pow(2, (2000 - year) / 10 + tilt * (year - 2020));
  }
}
