package org.curvecast.hindcast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvecast.api.model.History;
import org.curvecast.api.result.Table;
import org.curvecast.numerics.ErrorVariance;
import org.curvecast.numerics.backtest.Backtest;

/** A hindcast's scores, from the overall means down to each error. */
final class ScoreTables {
  private ScoreTables() {}

  static Table scores(List<TrackRecord> records) {
    Table.Builder table = tallyColumns(Table.named("scores", "Scores in log cost").text("model"));
    records.forEach(record -> table.row(tallyRow(record.scores(), record.model())));
    return table.build();
  }

  static Table technologies(List<TrackRecord> records) {
    Table.Builder table =
        tallyColumns(
            Table.named("technologies", "Scores by technology").text("technology", "model"));
    for (TrackRecord record : records) {
      record
          .byTechnology()
          .forEach((technology, scores) -> table.row(tallyRow(scores, technology, record.model())));
    }
    return table.build().asDetail();
  }

  private static Table.Builder tallyColumns(Table.Builder table) {
    return table
        .integer("n")
        .decimal("crps", "log_score")
        .share("coverage50", "coverage80", "coverage95");
  }

  private static Object[] tallyRow(List<Backtest.Score> scores, String... labels) {
    Tally tally = Tally.of(scores);
    return Stream.<Object>concat(
            Arrays.stream(labels),
            Stream.of(
                tally.n(),
                tally.crps(),
                tally.logScore(),
                tally.coverage50(),
                tally.coverage80(),
                tally.coverage95()))
        .toArray();
  }

  static Table horizons(List<TrackRecord> records) {
    Table.Builder table =
        Table.named("horizons", "Mean squared Moore-normalized error by horizon")
            .text("model")
            .integer("horizon", "n")
            .number("mse", "benchmark")
            .share("coverage95");
    for (TrackRecord record : records) {
      record
          .byHorizon()
          .forEach(
              (horizon, scores) -> {
                Tally tally = Tally.of(scores);
                table.row(
                    record.model(),
                    horizon,
                    tally.n(),
                    tally.mse(),
                    Tally.mean(scores, ScoreTables::benchmark),
                    tally.coverage95());
              });
    }
    return table.build().asDetail();
  }

  /** (m-1)/(m-3) A; infinite for a window of 3. */
  static double benchmark(Backtest.Score score) {
    int window = score.origin().steps();
    return (window - 1.0) / (window - 3.0) * ErrorVariance.benchmark(score.horizon(), window);
  }

  static Table errors(List<TrackRecord> records) {
    return Table.named("errors", "Every forecast, in log cost")
        .text("technology", "model")
        .integer("origin", "horizon")
        .decimal("actual", "forecast", "error", "log_scale", "pit")
        .build(
            records.stream().mapToLong(TrackRecord::size).sum(),
            () ->
                records.stream()
                    .flatMap(
                        record ->
                            record.scores().stream().map(score -> errorRow(record.model(), score))))
        .asDetail();
  }

  private static Object[] errorRow(String model, Backtest.Score score) {
    History history = score.origin().history();
    return new Object[] {
      history.technology(),
      model,
      score.originYear(),
      score.horizon(),
      history.logCost(score.row()),
      history.logCost(score.origin().last()) + score.forecast(),
      score.error(),
      score.scale(),
      score.pit()
    };
  }

  static Table skipped(Map<String, List<Backtest>> byModel) {
    Table.Builder table =
        Table.named("skipped", "Windows that could not be scored")
            .text("technology", "model")
            .integer("windows")
            .text("reason");
    byModel.forEach(
        (model, tests) ->
            tests.forEach(
                test ->
                    test.skipped()
                        .forEach(
                            (reason, count) ->
                                table.row(test.history().technology(), model, count, reason))));
    return table.build().asDetail();
  }
}
