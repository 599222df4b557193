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

  /** Each message, with the technology it concerns, if any. */
  private final Map<String, String> failures = new LinkedHashMap<>();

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
    boolean named = reason.startsWith(name + ":") || reason.startsWith(name + " (");
    failures.put(named ? reason : name + ": " + reason, name);
  }

  void fail(String message) {
    failures.put(message, "");
  }

  /** The successes, with a note for each failure; an error if there is nothing else. */
  Map<String, T> finish(Workspace workspace) {
    if (successes.isEmpty()) {
      String shown = failures.keySet().stream().limit(REASONS_SHOWN).collect(joining("\n"));
      int more = failures.size() - REASONS_SHOWN;
      throw new CurvecastException(shown + (more > 0 ? "\n" + more + " more failed too." : ""));
    }
    Map<String, List<String>> alike = new LinkedHashMap<>();
    failures.forEach(
        (message, name) ->
            alike
                .computeIfAbsent(
                    name.isEmpty()
                        ? message
                        : message.substring(name.length()).replaceAll("[0-9]+", ""),
                    key -> new ArrayList<>())
                .add(message));
    alike.values().forEach(messages -> noteAlike(messages, workspace));
    return successes;
  }

  /** Many failures that differ only in name and figures share one note, which names them all. */
  private void noteAlike(List<String> messages, Workspace workspace) {
    if (messages.size() <= REASONS_SHOWN) {
      messages.forEach(message -> workspace.note("Left out: " + message));
    } else {
      String others = messages.stream().skip(1).map(failures::get).collect(joining(", "));
      workspace.note("Left out: " + messages.get(0) + " Likewise: " + others + ".");
    }
  }
}
