package org.curvecast.forecast;

import java.util.List;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Names;
import org.curvecast.api.UsageException;
import org.curvecast.api.data.Deployment;
import org.curvecast.api.model.Technology;
import org.curvecast.api.procedure.Context;

/** The deployment in a scenario file, matched to technologies. */
final class ScenarioFile {
  private final Context context;
  private final List<Deployment> plans;
  private final List<String> named;

  ScenarioFile(Context context, String location) {
    this.context = context;
    List<String> known = context.technologies().stream().map(Technology::name).toList();
    plans = context.scenarios(location);
    named =
        plans.stream()
            .map(Deployment::technology)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (context.arguments().isEmpty()) {
      for (String name : named) {
        if (known.stream().noneMatch(technology -> same(technology, name))) {
          throw new CurvecastException(
              location
                  + ": "
                  + Names.unknown("technology", name, known).getMessage()
                  + " Correct the name in the file, or name the technologies to forecast on the command line.");
        }
      }
    }
  }

  /**
   * A technology's own plans, and those for no technology in particular that they do not replace.
   */
  List<Scenario> scenarios(Fit fit, Start start) {
    List<Deployment> own =
        plans.stream().filter(plan -> same(plan.technology(), fit.technology().name())).toList();
    List<Deployment> matching =
        plans.stream()
            .filter(
                plan ->
                    own.contains(plan)
                        || (plan.technology().isEmpty()
                            && own.stream().noneMatch(o -> o.scenario().equals(plan.scenario()))))
            .toList();
    if (matching.isEmpty()) {
      throw new CurvecastException(
          "the scenario file has no rows for it, only for "
              + Names.list(named)
              + ". Add some, or correct the name.");
    }
    if (start.year().isEmpty()) {
      throw new UsageException(
          "A scenario file has calendar years and these data have none. Give --year, the year to start from.");
    }
    return matching.stream()
        .map(plan -> new PlannedScenario(plan, fit, start, context).build())
        .toList();
  }

  private static boolean same(String a, String b) {
    return Names.key(a).equals(Names.key(b));
  }
}
