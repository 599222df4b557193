package org.curvecast.experience;

import org.curvecast.api.Options;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.ExperienceRule;
import org.curvecast.api.data.Series;
import org.osgi.service.component.annotations.Component;

/** The paper's rule: earlier experience is what the observed growth of production implies. */
@Component
public final class InferredRule implements ExperienceRule {
  @Override
  public String name() {
    return "inferred";
  }

  @Override
  public String description() {
    return "Production before each year, with that before the data inferred from its growth.";
  }

  @Override
  public Experience experience(Series series, Options options) {
    return Production.of(series, name()).stock(0);
  }
}
