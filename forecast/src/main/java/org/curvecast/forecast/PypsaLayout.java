package org.curvecast.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Parameter;
import org.curvecast.api.UsageException;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.result.Table;
import org.curvecast.numerics.display.Figures;

/** A cost file of PyPSA's technology-data, which has one row per technology and parameter. */
final class PypsaLayout {
  static final Parameter<String> PARAMETER =
      Parameter.text("parameter", "NAME", "The parameter of the pypsa layout.")
          .where(name -> !name.isBlank(), "a name")
          .withDefault("investment");

  private PypsaLayout() {}

  /** Keeps each technology's first model, unless the user asked for more than the layout holds. */
  static List<Exported> onePerTechnology(List<Exported> all, Context context) {
    Map<String, Exported> kept = new LinkedHashMap<>();
    for (Exported exported : all) {
      Exported first = kept.putIfAbsent(exported.outlook().technology(), exported);
      if (first != null
          && (first.outlook().model().equals(exported.outlook().model())
              || context.options().given().containsKey("model"))) {
        throw new UsageException(
            "The pypsa layout holds one value per technology. Choose one model and one scenario, and export each to its own file.");
      }
    }
    return List.copyOf(kept.values());
  }

  static Table table(List<Exported> all, Context context) {
    Table.Builder table =
        Table.named("export", "PyPSA technology data")
            .text("technology", "parameter")
            .number("value")
            .text("unit", "source", "further description")
            .integer("currency_year");
    for (Exported exported : all) {
      Outlook outlook = exported.outlook();
      if (exported.unit().isEmpty() || exported.currencyYear().isEmpty()) {
        context.note(
            outlook.technology()
                + ": the unit or the currency year is unknown and left blank. Give --unit and --currency-year.");
      }
      table.row(
          outlook.technology(),
          context.options().get(PARAMETER),
          exported.costs().firstEntry().getValue(),
          exported.bareUnit(),
          "Curvecast, model " + outlook.model(),
          "Quantile "
              + Figures.exact(exported.quantile())
              + " for "
              + exported.costs().firstKey()
              + (outlook.start().relative()
                  ? ", relative to the cost in " + outlook.start().yearAt(0)
                  : "")
              + ", conditional on the scenario '"
              + outlook.scenario().name()
              + "'",
          exported.currencyYear().isPresent() ? exported.currencyYear().getAsInt() : null);
    }
    return table.build();
  }
}
