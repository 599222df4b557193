package org.curvecast.datasource.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.UsageException;
import org.curvecast.api.data.DataRequest;
import org.curvecast.api.data.Dataset;
import org.curvecast.api.data.Deployment;
import org.curvecast.api.data.Series;
import org.curvecast.datasource.file.grid.Input;
import org.curvecast.datasource.file.meaning.Histories;
import org.curvecast.datasource.file.meaning.Scenarios;

/** Reads the files of one call. */
final class Loader {
  private final DataRequest request;
  private final Logbook logbook = new Logbook();
  private final Dataset.Builder dataset = Dataset.builder();

  Loader(DataRequest request) {
    this.request = request;
  }

  Dataset dataset() {
    Optional<String> second = request.options().find(FileOptions.EXPERIENCE_DATA);
    Optional<String> pairs = request.options().find(FileOptions.PAIR);
    if (pairs.isPresent() && second.isEmpty()) {
      throw new UsageException(
          "--pair pairs names with those of a second file. Give --experience-data too.");
    }
    Panel panel = panel(request.location(), FileOptions.DATA);
    List<Series> series = panel.series();
    if (second.isPresent() && (panel.rejected().isEmpty() || !series.isEmpty())) {
      if (series.isEmpty() || series.stream().anyMatch(one -> one.costs().isEmpty())) {
        throw new UsageException(
            "--experience-data is joined to costs by year. Give --data a file in which every series has them.");
      }
      series =
          new ExperienceJoin(series, panel(second.get(), FileOptions.EXPERIENCE))
              .apply(pairs, request);
    }
    series.forEach(dataset::add);
    panel.rejected().forEach(dataset::reject);
    return dataset.detail(logbook.reading()).detail(logbook.leftOut()).build();
  }

  List<Deployment> scenarios() {
    FileOptions options = new FileOptions(request.options(), FileOptions.SCENARIO);
    Path path = Input.locate(request.location());
    List<Deployment> deployments = new ArrayList<>();
    for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
      for (Page page : new Pages(request, options).in(file, Files.isDirectory(path))) {
        Scenarios found =
            Scenarios.of(
                page.traces(),
                page.account(),
                options.quantities(),
                options.get("region"),
                page.fallback().name());
        deployments.addAll(found.deployments());
        logbook.add(page.account(), found.summary());
      }
    }
    if (deployments.stream()
            .map(one -> List.of(one.scenario(), one.technology()))
            .distinct()
            .count()
        < deployments.size()) {
      throw new CurvecastException(
          request.location()
              + " holds the same scenario in two tables. Rename one, or give a single table.");
    }
    logbook.tell(request);
    return deployments;
  }

  private Panel panel(String location, String prefix) {
    FileOptions options = new FileOptions(request.options(), prefix);
    Path path = Input.locate(location);
    Panel panel = new Panel();
    if (Files.isDirectory(path)) {
      List<Path> files = filesIn(path);
      for (int i = 0; i < files.size(); i++) {
        Path file = files.get(i);
        orReject(
            panel,
            Input.stem(String.valueOf(file.getFileName())),
            () -> readFile(file, true, options, panel));
        request.progress("Reading files", i + 1, files.size());
      }
    } else {
      readFile(path, false, options, panel);
    }
    logbook.tell(request);
    return panel;
  }

  private void readFile(Path file, boolean inFolder, FileOptions options, Panel panel) {
    List<Page> pages = new Pages(request, options).in(file, inFolder);
    if (pages.size() == 1) {
      read(pages.get(0), options, panel);
    } else {
      pages.forEach(
          page -> orReject(panel, page.fallback().name(), () -> read(page, options, panel)));
    }
  }

  private void read(Page page, FileOptions options, Panel panel) {
    if (page.parameters().isPresent()) {
      logbook.add(
          page.account(),
          page.parameters()
              .get()
              .read(dataset, options.get("technology-column"), page.fallback().name()));
      return;
    }
    Histories histories =
        options.wantsCosts()
            ? Histories.ofCosts(page.traces(), page.account(), options.columns(), page.fallback())
            : Histories.ofQuantities(
                page.traces(), page.account(), options.quantities(), page.fallback());
    panel.add(histories, page.fallback().name());
    logbook.add(page.account(), histories.summary());
  }

  /** Among many files or sheets, one that cannot be read is named and left out. */
  private static void orReject(Panel panel, String name, Runnable reading) {
    try {
      reading.run();
    } catch (CurvecastException e) {
      panel.reject(name, e.getMessage());
    }
  }

  private static List<Path> filesIn(Path folder) {
    List<Path> files = Input.filesIn(folder);
    if (files.isEmpty()) {
      throw new CurvecastException(
          "The folder "
              + folder
              + " holds no .csv, .tsv, .txt, .xlsx or .xls file. Give a folder that does, or a file.");
    }
    return files;
  }
}
