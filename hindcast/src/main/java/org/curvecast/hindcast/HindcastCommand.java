package org.curvecast.hindcast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Parameter;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Axis;
import org.curvecast.api.result.Chart;
import org.curvecast.api.result.Layer;
import org.curvecast.api.result.Result;
import org.curvecast.numerics.backtest.Backtest;
import org.curvecast.numerics.backtest.Windows;
import org.curvecast.numerics.display.Figures;
import org.osgi.service.component.annotations.Component;

/** The command {@code hindcast}. */
@Component
public final class HindcastCommand implements Procedure {
  @Override
  public String name() {
    return "hindcast";
  }

  @Override
  public String description() {
    return "Forecasts from every past year, and scores the forecasts against what happened.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Windows.WINDOW, Windows.MAX_HORIZON);
  }

  @Override
  public Result run(Context context) {
    Windows windows = Windows.of(context.options());
    List<CostModel> models = context.models("wright", "moore");
    Map<String, List<Backtest>> tests =
        context.eachModel(models, model -> Backtest.ofPanel(context, model, models));
    List<TrackRecord> records =
        tests.entrySet().stream()
            .map(model -> TrackRecord.of(model.getKey(), model.getValue()))
            .toList();
    Result.Builder result = Result.titled("Hindcast");
    windows.describe(result);
    result
        .add(ScoreTables.scores(records))
        .add(ScoreTables.technologies(records))
        .add(ScoreTables.horizons(records))
        .add(ScoreTables.errors(records))
        .add(ScoreTables.skipped(tests))
        .add(errorGrowth(records));
    PairedErrors.addTo(result, records);
    ErrorDistribution.addTo(result, records);
    RollingRates.addTo(
        result,
        tests.values().stream().flatMap(List::stream).map(Backtest::history).toList(),
        windows);
    records.forEach(record -> result.say(sentence(record)));
    if (records.stream().map(TrackRecord::size).distinct().count() > 1) {
      result.note(
          "The models made different numbers of forecasts, so their scores are not comparable. The command compare uses only those that all could make.");
    }
    return result.build();
  }

  private static String sentence(TrackRecord record) {
    Tally tally = Tally.of(record.scores());
    return "The 95% intervals of "
        + record.model()
        + " held "
        + Figures.percent(tally.coverage95())
        + " of "
        + Figures.count(tally.n(), "outcome", "outcomes")
        + " in "
        + Figures.count(record.byTechnology().size(), "technology", "technologies")
        + ", given the experience that followed; its mean CRPS is "
        + Figures.rounded(tally.crps())
        + " in log cost (lower is better).";
  }

  private static Chart errorGrowth(List<TrackRecord> records) {
    List<Layer> layers = new ArrayList<>();
    records.forEach(
        record ->
            layers.add(record.line(record.model(), Layer.Mark.LINE, Backtest.Score::squaredError)));
    layers.add(records.get(0).line("Benchmark", Layer.Mark.REFERENCE, ScoreTables::benchmark));
    return new Chart(
        "error-growth",
        "How errors grow with the horizon",
        "Errors are divided by each window's volatility K. With m the window and A = horizon + horizon²/m, the benchmark (m-1)/(m-3) A is what Moore's law with independent noise would give.",
        Axis.log("Horizon (years)"),
        Axis.log("Mean squared normalized error"),
        layers.stream().filter(layer -> !layer.points().isEmpty()).toList());
  }
}
