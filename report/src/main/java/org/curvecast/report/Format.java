package org.curvecast.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.api.UsageException;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.curvecast.report.data.CsvOutput;
import org.curvecast.report.data.JsonOutput;
import org.curvecast.report.html.HtmlOutput;
import org.curvecast.report.human.Glyphs;
import org.curvecast.report.text.TextOutput;

/** A way to write a result. No format depends on the locale, and all end lines with a line feed. */
public enum Format {
  /** Rounded and aligned, for people. */
  TEXT,
  /** One table at full precision: the first, unless another is named. */
  CSV,
  /** The words, the assumptions and the tables, at full precision. */
  JSON,
  /** A page with charts, which needs no other file and no network. Store it as UTF-8. */
  HTML;

  /**
   * {@return the format that a file's extension stands for, if any}
   *
   * @param fileName a name or a path
   */
  public static Optional<Format> ofFile(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return switch (dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "txt", "text" -> Optional.of(TEXT);
      case "csv" -> Optional.of(CSV);
      case "json" -> Optional.of(JSON);
      case "html", "htm" -> Optional.of(HTML);
      default -> Optional.empty();
    };
  }

  /**
   * Writes a result.
   *
   * @param result what a procedure found
   * @param view what to show of it
   * @param out where to write; flushed, and left open
   * @throws UsageException before anything is written, if the table asked for does not exist
   * @throws IOException if {@code out} fails
   */
  public void write(Result result, View view, Writer out) throws IOException {
    Optional<Table> chosen = view.table().map(result::table);
    switch (this) {
      case TEXT -> new TextOutput(out, view.terminal(), view.width()).write(result, chosen);
      case CSV -> CsvOutput.write(chosen.orElseGet(() -> firstTable(result)), out);
      case JSON -> JsonOutput.write(result, chosen.map(List::of).orElseGet(result::tables), out);
      case HTML -> new HtmlOutput(result, chosen, out).write();
    }
    out.flush();
  }

  /**
   * {@return the lines for standard error: the notes and, for CSV, the findings it cannot hold}
   *
   * @param result what a procedure found
   * @param view on a terminal, long remarks are wrapped to its width
   */
  public List<String> remarks(Result result, View view) {
    List<String> findings = this == CSV ? result.findings() : List.of();
    Stream<String> remarks = Stream.concat(result.notes().stream(), findings.stream());
    return view.terminal()
        ? remarks.flatMap(remark -> TextOutput.prose(remark, view.width()).stream()).toList()
        : remarks.map(Glyphs::printable).toList();
  }

  private static Table firstTable(Result result) {
    if (result.tables().isEmpty()) {
      throw new UsageException(
          "This result has no table to write as CSV. Use --format text, json or html.");
    }
    return result.tables().get(0);
  }
}
