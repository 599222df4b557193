package org.curvecast.hindcast;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.curvecast.numerics.backtest.Backtest;
import org.curvecast.numerics.display.Histogram;

/** The distribution of normalized errors against Student's, and of the PIT against the uniform. */
final class ErrorDistribution {
  private static final int BINS = 20;
  private static final double[] GRID =
      IntStream.rangeClosed(-24, 24).mapToDouble(i -> i / 4.0).toArray();

  private ErrorDistribution() {}

  static void addTo(Result.Builder result, List<TrackRecord> records) {
    Table.Builder table =
        Table.named("distribution", "Share of normalized errors at or below z")
            .text("model")
            .decimal("z")
            .share("moore_normalized", "own_normalized", "student");
    Table.Builder pit =
        Table.named("pit", "Share of outcomes in each twentieth of the forecast distribution")
            .text("model")
            .integer("bin")
            .share("share");
    List<Layer> curves = new ArrayList<>();
    List<Layer> histograms = new ArrayList<>();
    for (TrackRecord record : records) {
      List<Backtest.Score> scores = record.scores();
      double[] moore = sharesBelow(scores, Backtest.Score::mooreNormalized);
      double[] own = sharesBelow(scores, score -> score.error() / score.scale());
      double[] student = student(scores);
      IntStream.range(0, GRID.length)
          .forEach(i -> table.row(record.model(), GRID[i], moore[i], own[i], student[i]));
      curves.add(Layer.of(record.model(), Layer.Mark.LINE, GRID, moore));
      double[] shares =
          Arrays.stream(
                  Histogram.ofProbabilities(scores.stream().mapToDouble(Backtest.Score::pit), BINS))
              .mapToDouble(count -> count / (double) scores.size())
              .toArray();
      IntStream.range(0, BINS).forEach(bin -> pit.row(record.model(), bin + 1, shares[bin]));
      histograms.add(
          Layer.of(
              record.model(), Layer.Mark.LINE, Histogram.centres(0, 1.0 / BINS, BINS), shares));
    }
    curves.add(Layer.of("Student", Layer.Mark.REFERENCE, GRID, student(records.get(0).scores())));
    histograms.add(
        Layer.of(
            "Uniform",
            Layer.Mark.REFERENCE,
            new double[] {0, 1},
            new double[] {1.0 / BINS, 1.0 / BINS}));
    result
        .add(table.build().asDetail())
        .add(pit.build().asDetail())
        .add(
            new Chart(
                "error-distribution",
                "Moore-normalized errors against Student's distribution",
                "This normalization ignores autocorrelation, so real errors have wider tails.",
                Axis.linear("Error over the size that Moore's law expects"),
                Axis.linear("Share at or below"),
                curves))
        .add(
            new Chart(
                "pit",
                "Where outcomes fell in each model's forecast",
                "Right intervals give a flat line; raised ends mean that they were too narrow.",
                Axis.linear("Probability integral transform"),
                Axis.linear("Share of outcomes"),
                histograms));
  }

  private static double[] sharesBelow(
      List<Backtest.Score> scores, ToDoubleFunction<Backtest.Score> normalized) {
    double[] errors = scores.stream().mapToDouble(normalized).toArray();
    return Arrays.stream(GRID)
        .map(
            z -> Arrays.stream(errors).filter(error -> error <= z).count() / (double) errors.length)
        .toArray();
  }

  /** With m - 1 degrees of freedom; where windows differ, the mixture over the forecasts. */
  private static double[] student(List<Backtest.Score> scores) {
    Map<Integer, Long> windows =
        scores.stream()
            .collect(
                groupingBy(score -> score.origin().steps(), TreeMap::new, Collectors.counting()));
    return Arrays.stream(GRID)
        .map(
            z ->
                windows.entrySet().stream()
                        .mapToDouble(
                            w -> w.getValue() * Predictive.student(0, 1, w.getKey() - 1.0).cdf(z))
                        .sum()
                    / scores.size())
        .toArray();
  }
}
