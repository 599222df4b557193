package org.curvecast.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.model.Predictive;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.curvecast.numerics.display.Figures;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The command {@code forecast}. */
@Component
public final class ForecastCommand implements Procedure {
  private static final int MOST_DESCRIBED = 12;

  /** An outlook with all that is asked of its model, so that a model that fails leaves no trace. */
  private record Answer(
      Outlook outlook, List<@Nullable Object[]> rows, Optional<TargetReach> target) {}

  @Override
  public String name() {
    return "forecast";
  }

  @Override
  public String description() {
    return "Gives the distribution of future cost in each year, under one or more scenarios.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return ForecastOptions.and();
  }

  @Override
  public Result run(Context context) {
    Options options = context.options();
    List<Double> levels = options.get(ForecastOptions.LEVELS);
    Optional<Double> target = options.find(ForecastOptions.TARGET);
    List<Answer> answers =
        Outlooks.each(
                context,
                Optional.empty(),
                group -> group.stream().map(o -> answer(o, levels, target)).toList())
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Outlook> outlooks = answers.stream().map(Answer::outlook).toList();
    Table.Builder table = columns(levels, target.isPresent());
    answers.forEach(answer -> answer.rows().forEach(table::row));
    Result.Builder result = Outlooks.result("Forecast", outlooks, options).add(table.build());
    FanCharts.of(outlooks, levels, target).forEach(result::add);
    if (target.isPresent()) {
      result.add(
          TargetReach.table(answers.stream().flatMap(answer -> answer.target().stream()).toList()));
    }
    if (answers.size() <= MOST_DESCRIBED) {
      answers.stream()
          .map(answer -> sentence(answer, Collections.max(levels)))
          .distinct()
          .forEach(result::say);
    } else {
      result.say(
          "If deployment follows the scenario and the model goes on holding, each cost is as likely to lie"
              + " below its median as above, and lies between lo and hi with the probability in their names.");
    }
    return result.build();
  }

  private static Table.Builder columns(List<Double> levels, boolean target) {
    Table.Builder table =
        Outlook.table("forecast", "Cost by year")
            .integer("year", "horizon")
            .number("experience", "median")
            .decimal("log_scale");
    levels.forEach(level -> table.number("lo" + Figures.exact(level), "hi" + Figures.exact(level)));
    if (target) {
      table.share("p_below_target");
    }
    return table.number("mean").text("cost_unit", "experience_unit");
  }

  private static Answer answer(Outlook outlook, List<Double> levels, Optional<Double> target) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int t = 1; t <= outlook.horizon(); t++) {
      Predictive change = outlook.at(t);
      double today = outlook.start().cost();
      List<@Nullable Object> cells =
          new ArrayList<>(
              Arrays.asList(
                  outlook.start().yearAt(t),
                  t,
                  outlook.scenario().experienceAt(t),
                  outlook.cost(t, 0.5),
                  change.scale()));
      for (double level : levels) {
        cells.add(outlook.cost(t, lower(level)));
        cells.add(outlook.cost(t, 1 - lower(level)));
      }
      target.ifPresent(cost -> cells.add(change.cdf(Math.log(cost / today))));
      OptionalDouble ratio = change.expectedRatio();
      cells.add(ratio.isPresent() ? today * ratio.getAsDouble() : null);
      cells.add(outlook.costUnit());
      cells.add(outlook.scenario().unit());
      rows.add(outlook.row(cells.toArray()));
    }
    return new Answer(outlook, rows, target.map(cost -> TargetReach.of(outlook, cost)));
  }

  /** The probability below an interval of this many percent. */
  static double lower(double level) {
    return (100 - level) / 200;
  }

  private static String sentence(Answer answer, double level) {
    Outlook outlook = answer.outlook();
    int end = outlook.horizon();
    String condition =
        outlook.fit().model().usesExperience()
            ? "if " + outlook.scenario().assumption() + " and cost goes on responding as it has"
            : "if cost goes on as this model describes, whatever is deployed";
    return outlook.technology()
        + " ("
        + FanCharts.legend(outlook)
        + "): "
        + condition
        + ", the median "
        + outlook.start().when(end)
        + " is "
        + Figures.rounded(outlook.cost(end, 0.5), outlook.costUnit())
        + ", with a "
        + Figures.exact(level)
        + "% chance of lying between "
        + Figures.rounded(outlook.cost(end, lower(level)))
        + " and "
        + Figures.rounded(outlook.cost(end, 1 - lower(level)))
        + "."
        + answer.target().map(reach -> " " + reach.sentence()).orElse("");
  }
}
