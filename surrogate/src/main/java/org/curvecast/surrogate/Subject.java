package org.curvecast.surrogate;

import org.curvecast.api.CurvecastException;
import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Simulator;
import org.curvecast.numerics.backtest.Backtest;

/** One technology of the panel: its real hindcast, and the source of histories like its own. */
record Subject(Backtest real, Simulator simulator) {
  static Subject of(Backtest real, CostModel model, Options options) {
    Simulator simulator =
        model
            .fit(real.history(), options)
            .simulator()
            .orElseThrow(
                () ->
                    new CurvecastException(
                        "The model "
                            + model.name()
                            + " cannot simulate, which the surrogate test needs. Let its fitted"
                            + " model implement simulator(), or choose another with --model."));
    return new Subject(real, simulator);
  }

  History history() {
    return real.history();
  }
}
