package org.curvecast.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.curvecast.api.Monitor;
import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.numerics.backtest.Origin;

/**
 * For forecasts that are linear in past changes: the model is asked once for its formulas, which
 * are then evaluated for all lanes together.
 */
record LinearKernel(Subject subject, List<LinearWindow> windows) implements Kernel {
  static Optional<Kernel> of(Subject subject, CostModel model, Options options) {
    List<LinearWindow> windows = new ArrayList<>();
    for (Origin origin : subject.real().origins()) {
      Optional<LinearWindow> window = LinearWindow.of(origin, model, options);
      if (window.isEmpty()) {
        return Optional.empty();
      }
      windows.add(window.get());
    }
    return Optional.of(new LinearKernel(subject, windows));
  }

  @Override
  public void addTo(Batch batch, int lanes, RandomGenerator random, Monitor monitor) {
    monitor.checkCancelled();
    double[][] changes = batch.changes(subject.history().steps());
    for (int lane = 0; lane < lanes; lane++) {
      double[] drawn = subject.simulator().draw(random);
      for (int step = 0; step < drawn.length; step++) {
        changes[step][lane] = drawn[step];
      }
    }
    for (LinearWindow window : windows) {
      window.hindcast(changes, batch);
    }
  }
}
