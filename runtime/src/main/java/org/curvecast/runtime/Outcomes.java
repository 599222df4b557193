package org.curvecast.runtime;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.PluginException;
import org.curvecast.api.UsageException;

/** Work on several things, of which some may fail while the others go on. */
final class Outcomes<T> {
  private static final int REASONS_SHOWN = 3;

  private final Map<String, T> successes = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  /**
   * Does the work on one technology. A wrong call or a broken plug-in is not its fault, and passes.
   */
  void attempt(String name, Supplier<T> work) {
    try {
      succeed(name, work.get());
    } catch (UsageException | PluginException e) {
      throw e;
    } catch (CurvecastException e) {
      fail(name, e.getMessage());
    }
  }

  void succeed(String name, T outcome) {
    successes.put(name, outcome);
  }

  /** Records a technology's failure, under its name unless the reason starts with that. */
  void fail(String name, String reason) {
    fail(
        reason.startsWith(name + ":") || reason.startsWith(name + " (")
            ? reason
            : name + ": " + reason);
  }

  void fail(String message) {
    failures.add(message);
  }

  /** The successes, with a note for each failure; an error if there is nothing else. */
  Map<String, T> finish(Workspace workspace) {
    if (successes.isEmpty()) {
      String shown = failures.stream().limit(REASONS_SHOWN).collect(joining("\n"));
      int more = failures.size() - REASONS_SHOWN;
      throw new CurvecastException(shown + (more > 0 ? "\n" + more + " more failed too." : ""));
    }
    failures.forEach(reason -> workspace.note("Left out: " + reason));
    return successes;
  }
}
