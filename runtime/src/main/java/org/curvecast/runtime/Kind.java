package org.curvecast.runtime;

import java.util.List;
import org.curvecast.api.Extension;
import org.curvecast.api.data.DataSource;
import org.curvecast.api.data.ExperienceRule;
import org.curvecast.api.model.CostModel;
import org.curvecast.api.procedure.Procedure;

/** One of the four kinds of service, with its names in tables and in sentences. */
record Kind<T extends Extension>(Class<T> type, String word, String noun) {
  static final Kind<DataSource> SOURCE = new Kind<>(DataSource.class, "source", "data source");
  static final Kind<ExperienceRule> RULE =
      new Kind<>(ExperienceRule.class, "experience", "experience rule");
  static final Kind<CostModel> MODEL = new Kind<>(CostModel.class, "model", "model");
  static final Kind<Procedure> PROCEDURE = new Kind<>(Procedure.class, "procedure", "command");
  static final List<Kind<?>> ALL = List.of(SOURCE, RULE, MODEL, PROCEDURE);
}
