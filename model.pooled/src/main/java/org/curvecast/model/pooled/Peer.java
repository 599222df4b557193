package org.curvecast.model.pooled;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.PluginException;
import org.curvecast.api.UsageException;
import org.curvecast.api.data.Published;
import org.curvecast.api.model.History;
import org.curvecast.api.model.Setup;
import org.curvecast.api.model.Technology;
import org.curvecast.numerics.Regression;
import org.curvecast.numerics.Requirements;

/** Another technology's full-sample estimates; {@code growth} is its r, or 0 if unknown. */
record Peer(String name, double omega, double sigma, double growth) {
  static List<Peer> table1() {
    return Embedded.rows("table1.csv").stream()
        .map(
            row ->
                new Peer(
                    row.getField("technology"), Double.parseDouble(row.getField("omega")),
                    Double.parseDouble(row.getField("sigma_eta")),
                        Double.parseDouble(row.getField("r"))))
        .toList();
  }

  /** Those of a panel that have a slope and some noise. */
  static List<Peer> of(String location, Setup setup) {
    List<Technology> panel;
    try {
      panel = setup.load(location);
    } catch (CurvecastException e) {
      throw new CurvecastException(
          "Cannot read --prior, which takes no options of its own. " + e.getMessage(), e);
    }
    List<Peer> peers = new ArrayList<>();
    for (Technology technology : panel) {
      try {
        Peer peer =
            technology.published().map(Peer::of).orElseGet(() -> of(technology.history(true)));
        if (peer.sigma == 0) {
          throw new CurvecastException("its costs have no noise.");
        }
        peers.add(peer);
      } catch (UsageException | PluginException e) {
        throw e;
      } catch (CurvecastException e) {
        setup.note("Left out of the prior: " + technology.name() + ": " + e.getMessage());
      }
    }
    return peers;
  }

  private static Peer of(Published row) {
    return new Peer(
        row.technology(), row.get("omega"), row.get("sigma_eta"), row.find("r").orElse(0));
  }

  private static Peer of(History history) {
    Requirements.rows(history, 3);
    Requirements.changingExperience(history);
    Regression fit = Regression.wright(history);
    return new Peer(history.technology(), fit.slope(), fit.sigma(), Evidence.of(history).growth());
  }
}
