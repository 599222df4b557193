package org.curvecast.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Technology;
import org.curvecast.api.procedure.Context;

/**
 * One model fitted to one technology.
 *
 * @param history the observed rows, rescaled to end at --cost; none for published parameters
 */
record Fit(Technology technology, CostModel model, FittedModel fitted, Optional<History> history) {
  static final List<String> DEFAULT_MODELS = List.of("wright", "moore");

  /** Fits every chosen model to every technology, and does some work with each fit; by model. */
  static <T> Map<String, List<T>> ofPanel(Context context, Function<Fit, T> work) {
    List<CostModel> models = context.models(DEFAULT_MODELS.toArray(String[]::new));
    return context.eachModel(
        models,
        model ->
            context.eachTechnology(
                technology -> work.apply(of(context, technology, model, models))));
  }

  private static Fit of(
      Context context, Technology technology, CostModel model, List<CostModel> beside) {
    Options options = context.options();
    Optional<FittedModel> direct =
        technology.published().flatMap(row -> model.fromPublished(row, options));
    if (direct.isPresent()) {
      return new Fit(technology, model, direct.get(), Optional.empty());
    }
    History observed = context.history(technology, model, beside);
    History history =
        options.find(ForecastOptions.COST).map(cost -> endingAt(observed, cost)).orElse(observed);
    return new Fit(
        technology,
        model,
        model.fit(history, options),
        technology.published().isPresent() ? Optional.empty() : Optional.of(history));
  }

  private static History endingAt(History history, double cost) {
    double shift = Math.log(cost) - history.logCost(history.steps());
    return history.withCostChanges(history.logCost(0) + shift, history.costChanges());
  }

  /** The years of data behind the fit, if known. */
  OptionalDouble yearsOfData() {
    if (history.isPresent()) {
      return OptionalDouble.of(history.get().span() + 1.0);
    }
    return technology.published().orElseThrow().find("T");
  }
}
