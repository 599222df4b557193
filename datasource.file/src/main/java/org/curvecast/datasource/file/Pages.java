package org.curvecast.datasource.file;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.Names;
import org.curvecast.api.UsageException;
import org.curvecast.api.data.DataRequest;
import org.curvecast.datasource.file.grid.Book;
import org.curvecast.datasource.file.grid.Input;
import org.curvecast.datasource.file.grid.Setting;
import org.curvecast.datasource.file.grid.Sheet;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.meaning.Fallback;

/** Opens a file, and chooses the sheets to read. */
record Pages(DataRequest request, FileOptions options) {
  private static final int LISTED = 15;

  /**
   * The sheet that the user named, or the only likely one.
   *
   * @param inFolder whether the file is one of many, and so is better named after itself
   */
  List<Page> in(Path path, boolean inFolder) {
    Input input = Input.read(path);
    request.recordInput(input.name(), input.bytes());
    Book book = Book.open(input, options.get("encoding"), request);
    List<String> names = book.sheetNames();
    Fallback.Among among =
        inFolder
            ? Fallback.Among.PEERS
            : names.size() > 1 ? Fallback.Among.OTHER_SHEETS : Fallback.Among.NOTHING;
    Fallback stem =
        new Fallback(path.toString().equals("-") ? "stdin" : Input.stem(input.name()), among);
    Setting sheet = options.get("sheet");
    if (names.equals(List.of("")) && sheet.value().isPresent() && !inFolder) {
      throw new UsageException(
          input.name() + " is a text file and has no sheets. Leave out " + sheet.option() + ".");
    }
    if (names.equals(List.of("")) || (names.size() == 1 && sheet.value().isEmpty())) {
      return List.of(Page.of(book.sheet(0), options, stem));
    }
    if (sheet.value().isPresent() && (!sheet.is("all") || names.contains(sheet.value().get()))) {
      return List.of(Page.of(book.sheet(index(names, sheet)), options, stem));
    }
    List<Page> pages =
        readable(input, book, sheet.is("all") ? Optional.empty() : Optional.of(stem));
    return sheet.is("all") ? pages : List.of(likeliest(input, pages, sheet));
  }

  private static int index(List<String> names, Setting sheet) {
    String typed = sheet.value().orElseThrow();
    boolean numbered =
        sheet.number() > 0 && sheet.number() <= names.size() && !names.contains(typed);
    return numbered ? sheet.number() - 1 : names.indexOf(Names.pick("sheet", typed, names));
  }

  /** The sheets with a table; a series takes its sheet's name if no other is given. */
  private List<Page> readable(Input input, Book book, Optional<Fallback> fallback) {
    List<Page> pages = new ArrayList<>();
    Map<String, CurvecastException> problems = new LinkedHashMap<>();
    List<String> names = book.sheetNames();
    for (int i = 0; i < names.size(); i++) {
      Sheet sheet = book.sheet(i);
      request.progress("Reading sheets", i + 1, names.size());
      try {
        pages.add(
            Page.of(
                sheet,
                options,
                fallback.orElse(new Fallback(names.get(i).strip(), Fallback.Among.PEERS))));
      } catch (CurvecastException e) {
        if (sheet.rows() > 0) {
          problems.put(names.get(i), e);
        }
      }
    }
    if (pages.isEmpty() && problems.size() == 1) {
      throw problems.values().iterator().next();
    }
    if (pages.isEmpty()) {
      throw new CurvecastException(
          input.name()
              + " has no sheet with a readable table of years. To learn why not, give "
              + options.get("sheet").option()
              + " one of: "
              + Names.list(names)
              + ".");
    }
    if (!problems.isEmpty()) {
      pages
          .get(0)
          .account()
          .warn("Sheets without a readable table: " + Names.list(problems.keySet()) + ".");
    }
    return pages;
  }

  private Page likeliest(Input input, List<Page> pages, Setting option) {
    Map<String, Integer> promise = new LinkedHashMap<>();
    pages.forEach(page -> promise.put(page.account().origin().sheet(), page.promise(options)));
    List<Page> named =
        pages.stream().filter(page -> pages.size() == 1 || page.promise(options) > 0).toList();
    if (named.size() == 1) {
      promise.remove(named.get(0).account().origin().sheet());
      promise
          .keySet()
          .forEach(other -> named.get(0).account().unused("sheet " + Account.quote(other)));
      return named.get(0);
    }
    List<String> likely =
        promise.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(
                entry ->
                    Account.quote(entry.getKey())
                        + (entry.getValue() > 2 ? " (costs and production)" : ""))
            .toList();
    throw new CurvecastException(
        input.name()
            + " has "
            + pages.size()
            + " sheets with data by year. Pick one with "
            + option.option()
            + " NAME, or read each with "
            + option.option()
            + " all. The likeliest come first: "
            + likely.stream().limit(LISTED).collect(joining(", "))
            + (likely.size() > LISTED ? " and " + (likely.size() - LISTED) + " more." : "."));
  }
}
