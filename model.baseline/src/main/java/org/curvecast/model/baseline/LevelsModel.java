package org.curvecast.model.baseline;

import org.curvecast.api.Options;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.model.FittedModel;
import org.curvecast.api.model.History;
import org.curvecast.numerics.LevelRegression;
import org.curvecast.numerics.Requirements;
import org.osgi.service.component.annotations.Component;

/** What a spreadsheet's trend line does: y = a + omega x + independent noise. */
@Component
public final class LevelsModel implements CostModel {
  @Override
  public String name() {
    return "levels";
  }

  @Override
  public String description() {
    return "A spreadsheet's trend line: log cost on log experience, with the textbook interval.";
  }

  @Override
  public FittedModel fit(History history, Options options) {
    Requirements.rows(history, 3);
    Requirements.changingExperience(history);
    return new LevelsFit(history, LevelRegression.of(history));
  }
}
