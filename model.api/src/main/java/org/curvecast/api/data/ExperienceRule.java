package org.curvecast.api.data;

import org.curvecast.api.CurvecastException;
import org.curvecast.api.Extension;
import org.curvecast.api.Options;
import org.osgi.annotation.versioning.ConsumerType;

/** Says how much experience a technology had in each year. Chosen by {@code --experience}. */
@ConsumerType
public interface ExperienceRule extends Extension {
  /**
   * {@return the experience of a series, for as many of its years as the rule can tell}
   *
   * @param series already trimmed by {@code --from} and {@code --to}
   * @param options the options of the call
   * @throws CurvecastException if the rule cannot apply; the runtime adds the technology's name
   */
  Experience experience(Series series, Options options);
}
