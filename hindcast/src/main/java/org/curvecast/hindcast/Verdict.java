package org.curvecast.hindcast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.curvecast.numerics.display.Figures;

/** A ranking in plain words. */
record Verdict(Ranking ranking) {
  /** Resampling fewer technologies than this understates the uncertainty too much. */
  private static final int FEWEST_TECHNOLOGIES = 5;

  String text() {
    List<Integer> order = ranking.order();
    int best = order.get(0);
    if (order.size() == 1) {
      return "Only "
          + ranking.name(best)
          + " could be scored, so there is nothing to rank. Install or name more models.";
    }
    String lead =
        "Verdict: "
            + ranking.name(best)
            + " scores best, with a CRPS of "
            + Figures.rounded(ranking.mean(best, Tally::crps))
            + "; its 95% intervals held "
            + Figures.percent(ranking.mean(best, Tally::coverage95))
            + " of outcomes.";
    if (ranking.technologies() < FEWEST_TECHNOLOGIES) {
      return lead
          + " But with "
          + Figures.count(ranking.technologies(), "technology", "technologies")
          + " the data cannot tell the models apart: that takes at least "
          + FEWEST_TECHNOLOGIES
          + ".";
    }
    StringBuilder words = new StringBuilder(lead);
    int reference = ranking.reference();
    if (best != reference) {
      Bootstrap.Skill skill = ranking.skill(best, reference);
      words.append(
          " Its CRPS is "
              + Figures.percent(skill.value())
              + " below that of "
              + ranking.name(reference)
              + " (95% interval "
              + Figures.percent(requireNonNull(skill.lo()))
              + " to "
              + Figures.percent(requireNonNull(skill.hi()))
              + ").");
    }
    List<String> beaten = rivals(best, true);
    if (!beaten.isEmpty()) {
      words.append(" It is clearly better than " + String.join(", ", beaten) + ".");
    }
    tie(words, best, rivals(best, false));
    if (best != reference) {
      tie(
          words,
          reference,
          rivals(reference, false).stream()
              .filter(name -> !name.equals(ranking.name(best)))
              .toList());
    }
    return words.toString();
  }

  private List<String> rivals(int model, boolean clear) {
    return ranking.order().stream()
        .filter(other -> other != model && ranking.skill(model, other).isClear() == clear)
        .map(ranking::name)
        .toList();
  }

  private void tie(StringBuilder words, int model, List<String> others) {
    if (!others.isEmpty()) {
      words.append(
          " The data cannot tell "
              + ranking.name(model)
              + " apart from "
              + String.join(" or ", others)
              + ".");
    }
  }
}
