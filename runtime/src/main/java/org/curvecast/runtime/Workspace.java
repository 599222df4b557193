package org.curvecast.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Monitor;
import org.curvecast.api.Names;
import org.curvecast.api.Options;
import org.curvecast.api.Parameter;
import org.curvecast.api.data.DataRequest;
import org.curvecast.api.data.DataSource;
import org.curvecast.api.data.Dataset;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;

/**
 * What one command and those it runs have in common: the services, the data read so far, and the
 * notes and assumptions that end up in the result.
 */
final class Workspace {
  private final Catalog catalog;
  private final Options options;
  private final Monitor monitor;
  private final Map<String, Dataset> datasets = new HashMap<>();
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Map<String, Object> assumptions =
      Collections.synchronizedMap(new LinkedHashMap<>());
  private final Set<String> usedOptions = ConcurrentHashMap.newKeySet();
  private final Map<String, byte[]> inputs = Collections.synchronizedMap(new LinkedHashMap<>());
  private volatile boolean simulated;

  Workspace(Catalog catalog, Options options, Monitor monitor) {
    this.catalog = catalog;
    this.options = options;
    this.monitor = monitor;
    notes.addAll(catalog.notes());
  }

  Catalog catalog() {
    return catalog;
  }

  Monitor monitor() {
    return monitor;
  }

  void note(String note) {
    notes.add(note);
  }

  void assume(String name, Object value) {
    assumptions.put(name, value);
  }

  /** For an assumption that may differ between technologies: lists each value once. */
  void assumeAlso(String name, String value) {
    assumptions.merge(
        name,
        value,
        (all, one) ->
            List.of(all.toString().split(", ", -1)).contains(value) ? all : all + ", " + one);
  }

  void markSimulated(int seed) {
    simulated = true;
    assume("histories", "simulated");
    assume("seed", seed);
    note(
        "These data are published parameters, so the histories are simulated from them (seed "
            + seed
            + ") and are no evidence about real technologies. For real ones, use --data lafond2018 or"
            + " --data PATH.");
  }

  /** Checks the options of a service that takes part, before any work is done with them. */
  void use(Service<?> service) {
    for (Parameter<?> parameter : service.parameters()) {
      usedOptions.add(parameter.name());
      Optional<?> value = service.guard(() -> options.find(parameter));
      if (!service.kind().equals(Kind.PROCEDURE)) {
        value.ifPresent(given -> assume(parameter.name().replace('-', '_'), given));
      }
    }
  }

  /** Reads a location once, however often it is asked for. */
  Dataset dataset(String location, Options reading) {
    Dataset dataset = datasets.get(location);
    if (dataset == null) {
      dataset = read(location, reading, DataSource::load);
      datasets.put(location, dataset);
    }
    return dataset;
  }

  <T> T read(String location, Options reading, BiFunction<DataSource, DataRequest, T> how) {
    Service<DataSource> source =
        catalog
            .find(Kind.SOURCE, location)
            .or(
                () ->
                    catalog
                        .ranked(Kind.SOURCE)
                        .filter(s -> s.call(d -> d.accepts(location)))
                        .findFirst())
            .orElseThrow(() -> Names.unknown("data source", location, catalog.names(Kind.SOURCE)));
    use(source);
    try {
      return source.call(service -> how.apply(service, new SourceRequest(location, reading, this)));
    } catch (CurvecastException e) {
      boolean mistypedName =
          !location.equalsIgnoreCase(source.name())
              && location.matches("[\\w ]+")
              && !Files.exists(Path.of(location));
      if (!mistypedName) {
        throw e;
      }
      throw new CurvecastException(
          e.getMessage() + " The named sources are " + Names.list(catalog.names(Kind.SOURCE)) + ".",
          e);
    }
  }

  /** Keeps the checksum alone. */
  void recordInput(String name, byte[] content) {
    try {
      inputs.put(name, MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  Table provenance(Invocation invocation) {
    Table.Builder table =
        Table.named("provenance", "What reproduces this result").text("item", "value");
    table.row("command", invocation.commandLine());
    table.row("version", "Curvecast " + Catalog.VERSION);
    table.row("seed", String.valueOf(options.get(Context.SEED)));
    table.row("bundles with services", String.join(", ", catalog.bundles()));
    inputs.forEach(
        (name, digest) -> table.row("SHA-256 of " + name, HexFormat.of().formatHex(digest)));
    return table.build();
  }

  /** The procedure's result with the runtime's notes and assumptions. */
  Result finish(Result result) {
    noteIdleOptions();
    Result.Builder whole =
        Result.titled(result.title() + (simulated ? " (simulated histories)" : ""));
    result.blocks().forEach(whole::add);
    notes.forEach(whole::note);
    result.notes().forEach(whole::note);
    assumptions.forEach(whole::assume);
    result.assumptions().forEach(whole::assume);
    return whole.build();
  }

  private void noteIdleOptions() {
    for (Kind<?> kind : List.of(Kind.MODEL, Kind.RULE, Kind.SOURCE)) {
      for (Service<?> service : catalog.all(kind)) {
        for (Parameter<?> parameter : service.parameters()) {
          if (options.has(parameter) && usedOptions.add(parameter.name())) {
            note(
                "--"
                    + parameter.name()
                    + " had no effect: it belongs to the "
                    + kind.noun()
                    + " '"
                    + service.name()
                    + "', which was not used.");
          }
        }
      }
    }
  }
}
