package org.curvecast.examples;

import java.util.Locale;
import org.curvecast.api.Options;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.Future;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Predictive;
import org.curvecast.model.wright.WrightModel;

/** Wright's law as a plain Java library, with no framework. The figures are made up. */
final class LibraryExample {
  private LibraryExample() {}

  public static void main(String[] args) {
    int[] years = {2019, 2020, 2021, 2022, 2023, 2024};
    double[] costs = {100, 88, 81, 69, 64, 55};
    double[] cumulative = {10, 15, 21, 32, 45, 66};
    History history = History.of("Widget", years, costs).withExperience(cumulative);
    FittedModel wright = new WrightModel().fit(history, Options.NONE.with("rho", "0"));
    Predictive change = wright.forecast(Future.steady(0.2, 10));
    for (double probability : new double[] {0.025, 0.5, 0.975}) {
      double cost = costs[5] * Math.exp(change.quantile(probability));
      System.out.printf(Locale.ROOT, "%.1f%n", cost);
    }
  }
}
