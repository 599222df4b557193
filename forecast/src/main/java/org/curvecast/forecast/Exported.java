package org.curvecast.forecast;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.UsageException;
import org.curvecast.api.data.Units;
import org.curvecast.api.procedure.Context;

/** One quantile of one outlook by calendar year, with the unit to label it. */
record Exported(
    Outlook outlook,
    double quantile,
    NavigableMap<Integer, Double> costs,
    String unit,
    OptionalInt currencyYear) {
  static final Parameter<List<Double>> QUANTILES =
      Parameter.numbers(
              "quantiles",
              "The quantiles to write; by default 0.05,0.5,0.95 for iamc and 0.5 for pypsa.")
          .where(
              all -> all.stream().allMatch(p -> p > 0 && p < 1),
              "fractions between 0 and 1, such as 0.05,0.5,0.95");
  static final Parameter<Integer> AT =
      Parameter.integer("at", "The one year to write; pypsa needs it.");
  static final Parameter<String> UNIT =
      Parameter.text("unit", "UNIT", "The label of the cost's unit; nothing is converted.");
  static final Parameter<Integer> CURRENCY_YEAR =
      Parameter.integer("currency-year", "The year of the cost's money, if the data do not say.");

  static List<Exported> of(List<Outlook> outlooks, List<Double> quantiles, Context context) {
    return outlooks.stream()
        .flatMap(outlook -> quantiles.stream().map(p -> of(outlook, p, context)))
        .toList();
  }

  private static Exported of(Outlook outlook, double quantile, Context context) {
    int start =
        outlook
            .start()
            .year()
            .orElseThrow(
                () ->
                    new UsageException(
                        "An export needs calendar years and these data have none. Give --year and --cost, the point to start from."));
    Optional<Integer> at = context.options().find(AT);
    if (at.isPresent() && (at.get() <= start || at.get() > start + outlook.horizon())) {
      throw new CurvecastException(
          "--at "
              + at.get()
              + " is outside the forecast for the scenario '"
              + outlook.scenario().name()
              + "', which runs from "
              + (start + 1)
              + " to "
              + (start + outlook.horizon())
              + ". Choose one of those years, or extend the horizon or the scenario (at most 200 years).");
    }
    NavigableMap<Integer, Double> costs = new TreeMap<>();
    at.map(year -> IntStream.of(year - start))
        .orElseGet(() -> IntStream.rangeClosed(1, outlook.horizon()))
        .forEach(t -> costs.put(start + t, outlook.cost(t, quantile)));
    String unit = unit(outlook, context);
    return new Exported(
        outlook, quantile, costs, unit, currencyYear(outlook, unit, context.options()));
  }

  private static String unit(Outlook outlook, Context context) {
    Optional<String> given = context.options().find(UNIT);
    if (outlook.start().relative()) {
      context.note(
          "Without --cost the values are relative to the cost in "
              + outlook.start().yearAt(0)
              + ", which is 1.");
      return given.orElse("");
    }
    String own = outlook.costUnit();
    if (given.isPresent() && !own.isEmpty() && !own.contains(given.get())) {
      context.note(
          outlook.technology()
              + ": the costs are in "
              + own
              + ". --unit labels them "
              + given.get()
              + " and converts nothing.");
    }
    return given.orElse(own);
  }

  private static OptionalInt currencyYear(Outlook outlook, String unit, Options options) {
    OptionalInt own = outlook.fit().technology().units().currencyYear();
    OptionalInt labelled = new Units(unit, "").currencyYear();
    Optional<Integer> given =
        options.find(CURRENCY_YEAR).or(() -> labelled.stream().boxed().findFirst());
    if (given.isEmpty()) {
      return own;
    }
    if (own.isPresent() && own.getAsInt() != given.get() && !options.has(ForecastOptions.COST)) {
      throw new CurvecastException(
          "its costs are in the money of "
              + own.getAsInt()
              + ", and Curvecast does not adjust for inflation. Drop"
              + " --currency-year, or give --cost in the money of "
              + given.get()
              + ".");
    }
    return OptionalInt.of(given.get());
  }

  /** The unit without a year of currency in it. */
  String bareUnit() {
    OptionalInt year = new Units(unit, "").currencyYear();
    return year.isEmpty()
        ? unit
        : unit.replaceFirst("[ _]?\\(?" + year.getAsInt() + "\\)?", "").strip();
  }
}
