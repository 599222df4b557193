package org.curvecast.hindcast;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.curvecast.numerics.backtest.Backtest;

/** Each model's Moore-normalized errors beside the first model's, on the same forecasts. */
record PairedErrors(
    String first,
    String second,
    List<Backtest.Score> firstScores,
    List<Backtest.Score> secondScores) {
  private static final int MOST_DOTS = 6000;

  static void addTo(Result.Builder result, List<TrackRecord> records) {
    List<PairedErrors> pairs =
        records.stream()
            .skip(1)
            .map(other -> of(records.get(0), other))
            .filter(pair -> pair.firstScores.size() > 1)
            .toList();
    if (pairs.isEmpty()) {
      return;
    }
    Table.Builder correlations =
        Table.named("correlation", "Correlation of paired Moore-normalized errors")
            .text("model_a", "model_b")
            .integer("n")
            .decimal("correlation");
    pairs.forEach(
        pair ->
            correlations.row(pair.first, pair.second, pair.firstScores.size(), pair.correlation()));
    result.add(correlations.build());
    result.add(
        Table.named("paired", "Paired errors, divided by K sqrt(A)")
            .text("technology")
            .integer("origin", "horizon")
            .text("model_a", "model_b")
            .decimal("error_a", "error_b")
            .build(
                pairs.stream().mapToLong(pair -> pair.firstScores.size()).sum(),
                () -> pairs.stream().flatMap(PairedErrors::rows))
            .asDetail());
    result.add(pairs.get(0).chart());
  }

  private static PairedErrors of(TrackRecord first, TrackRecord second) {
    List<TrackRecord> common = TrackRecord.common(List.of(first, second));
    return new PairedErrors(
        first.model(), second.model(), common.get(0).scores(), common.get(1).scores());
  }

  private double correlation() {
    return new PearsonsCorrelation()
        .correlation(normalized(firstScores, 1), normalized(secondScores, 1));
  }

  private Stream<Object[]> rows() {
    return IntStream.range(0, firstScores.size())
        .mapToObj(
            i -> {
              Backtest.Score score = firstScores.get(i);
              return new Object[] {
                score.origin().history().technology(),
                score.originYear(),
                score.horizon(),
                first,
                second,
                score.mooreNormalized(),
                secondScores.get(i).mooreNormalized()
              };
            });
  }

  private Chart chart() {
    int stride = (firstScores.size() + MOST_DOTS - 1) / MOST_DOTS;
    double[] x = normalized(secondScores, stride);
    double[] ends = {StatUtils.min(x), StatUtils.max(x)};
    return new Chart(
        "paired-errors",
        "Errors of " + first + " against those of " + second,
        "Each dot is one forecast. Its error is divided by the size that Moore's law expects at that horizon."
            + (stride > 1 ? " One in " + stride + " is drawn." : ""),
        Axis.linear("Normalized error of " + second),
        Axis.linear("Normalized error of " + first),
        List.of(
            Layer.of("Forecasts", Layer.Mark.DOTS, x, normalized(firstScores, stride)),
            Layer.of("Equal errors", Layer.Mark.REFERENCE, ends, ends)));
  }

  private static double[] normalized(List<Backtest.Score> scores, int stride) {
    return IntStream.iterate(0, i -> i < scores.size(), i -> i + stride)
        .mapToDouble(i -> scores.get(i).mooreNormalized())
        .toArray();
  }
}
