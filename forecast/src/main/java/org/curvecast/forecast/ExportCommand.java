package org.curvecast.forecast;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.UsageException;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Result;
import org.osgi.service.component.annotations.Component;

/** The command {@code export}. */
@Component
public final class ExportCommand implements Procedure {
  private static final Parameter<String> LAYOUT =
      Parameter.choice(
              "layout", "IAMC as pyam reads it, or PyPSA's technology-data.", "iamc", "pypsa")
          .withDefault("iamc");

  @Override
  public String name() {
    return "export";
  }

  @Override
  public String description() {
    return "Writes forecast quantiles in the layout of an energy model.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return ForecastOptions.and(
        LAYOUT,
        Exported.QUANTILES,
        Exported.AT,
        Exported.UNIT,
        Exported.CURRENCY_YEAR,
        IamcLayout.REGION,
        IamcLayout.VARIABLE,
        PypsaLayout.PARAMETER);
  }

  @Override
  public Result run(Context context) {
    Options options = context.options();
    boolean pypsa = options.get(LAYOUT).equals("pypsa");
    List<Double> quantiles =
        options.find(Exported.QUANTILES).orElse(pypsa ? List.of(0.5) : List.of(0.05, 0.5, 0.95));
    if (pypsa && !options.has(Exported.AT)) {
      throw new UsageException("The pypsa layout holds one year. Name it with --at YEAR.");
    }
    if (pypsa && quantiles.size() > 1) {
      throw new UsageException(
          "The pypsa layout holds one quantile. Give --quantiles one value, and export each to its own file.");
    }
    Optional<Integer> lastYear =
        options.find(Exported.AT).filter(year -> !options.has(ForecastOptions.HORIZON));

    List<Exported> all =
        Outlooks.each(context, lastYear, outlooks -> Exported.of(outlooks, quantiles, context))
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Exported> kept = pypsa ? PypsaLayout.onePerTechnology(all, context) : all;
    for (Parameter<?> idle : List.of(ForecastOptions.TARGET, ForecastOptions.LEVELS)) {
      if (options.has(idle)) {
        context.note("--" + idle.name() + " had no effect: export gives the costs at --quantiles.");
      }
    }
    return Outlooks.result("Export", kept.stream().map(Exported::outlook).toList(), options)
        .add(pypsa ? PypsaLayout.table(kept, context) : IamcLayout.table(kept, options))
        .build();
  }
}
