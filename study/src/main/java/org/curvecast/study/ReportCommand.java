package org.curvecast.study;

import java.util.List;
import org.curvecast.api.Parameter;
import org.curvecast.api.model.Technology;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Result;
import org.osgi.service.component.annotations.Component;

/** The command {@code report}. */
@Component
public final class ReportCommand implements Procedure {
  /** The options that pass on to the commands that the report runs. */
  static final Parameter<Integer> REPLICATES =
      Parameter.integer("replicates", "Simulated panels in each surrogate test.")
          .withDefault("5000");

  static final Parameter<List<String>> WINDOWS =
      Parameter.names("windows", "The windows to test; the hindcast and the ranking use the first.")
          .withDefault("5,10,15");
  static final Parameter<List<String>> FEATURE =
      Parameter.names(
          "feature",
          "In a panel, the technologies whose forecasts are charted; by default Photovoltaics and the longest.");

  @Override
  public String name() {
    return "report";
  }

  @Override
  public String description() {
    return "Runs the whole study, best as a page: --out report.html. One technology gives a short brief.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        WINDOWS,
        REPLICATES,
        FEATURE,
        Parameter.integer("max-horizon", "As for hindcast."),
        Parameter.integer("horizon", "As for forecast."),
        Parameter.numbers("growth", "As for forecast."),
        Parameter.numbers("saturation", "As for forecast."),
        Parameter.text("scenarios", "FILE", "As for forecast."),
        Parameter.number("target", "As for forecast."),
        Parameter.number("cost", "As for forecast."),
        Parameter.integer("year", "As for forecast."),
        Context.SEED);
  }

  @Override
  public Result run(Context context) {
    List<Technology> technologies = context.technologies();
    Study study = new Study(context);
    boolean single = technologies.size() == 1;
    if (single) {
      Brief.write(study);
    } else {
      PanelStudy.write(study, context);
    }
    return study.finish(
        single
            ? "Cost forecast: " + technologies.get(0).name()
            : "Experience curves of " + technologies.size() + " technologies");
  }
}
