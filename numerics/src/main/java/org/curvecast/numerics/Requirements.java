package org.curvecast.numerics;

import org.curvecast.api.CurvecastException;
import org.curvecast.api.model.History;

/** What models demand of a history, with the messages for one that falls short. */
public final class Requirements {
  private Requirements() {}

  /** Refuses a history with fewer rows than a model needs. */
  public static void rows(History history, int needed) {
    if (history.size() < needed) {
      throw new CurvecastException(
          "the series is too short, with "
              + history.size()
              + " usable "
              + (history.size() == 1 ? "year (" : "years (" + history.year(0) + " to ")
              + history.year(history.steps())
              + ") where "
              + needed
              + " are needed. Add years, or widen --from and --to"
              + (history.size() == 2 ? ", or use --model pooled, which needs only 2." : "."));
    }
  }

  /** Refuses a history whose experience never changes, so that no slope on it exists. */
  public static void changingExperience(History history) {
    if (!experienceChanges(history)) {
      throw new CurvecastException(
          "experience is constant from "
              + history.year(0)
              + " to "
              + history.year(history.steps())
              + ", so its effect on cost cannot be estimated. Check the cumulative column, or use"
              + " --model moore.");
    }
  }

  /** Whether a history's experience ever changes. */
  public static boolean experienceChanges(History history) {
    for (double change : history.experienceChanges()) {
      if (Math.abs(change) > Regression.NO_VARIATION) {
        return true;
      }
    }
    return false;
  }
}
