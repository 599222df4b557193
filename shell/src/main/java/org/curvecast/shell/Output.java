package org.curvecast.shell;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.curvecast.api.Monitor;
import org.curvecast.api.Parameter;
import org.curvecast.api.UsageException;
import org.curvecast.api.result.Result;
import org.curvecast.report.Format;
import org.curvecast.report.View;

/** How and where a result is written: {@code --format}, {@code --table} and {@code --out}. */
record Output(Format format, Optional<String> table, Optional<OutFile> file) {
  private static final Parameter<String> FORMAT =
      Parameter.choice(
          "format",
          "The form of the result. Default: by the extension of --out, else text.",
          "text",
          "csv",
          "json",
          "html");
  private static final Parameter<String> TABLE =
      Parameter.text("table", "NAME", "Only this table. CSV gives the first unless told.");
  private static final Parameter<String> OUT =
      Parameter.text("out", "FILE", "Writes the result to a file, whole or not at all.");

  static final List<Parameter<?>> PARAMETERS = List.of(FORMAT, TABLE, OUT);

  /** Reads the options, and refuses before any work is done what could not be written after. */
  static Output of(Invocation call) {
    Optional<String> out = call.output().find(OUT).filter(name -> !name.equals("-"));
    Optional<OutFile> file = out.map(name -> OutFile.checked(name, call.options().given()));
    Format format =
        call.output()
            .find(FORMAT)
            .map(name -> Format.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElseGet(() -> file.map(Output::formatOf).orElse(Format.TEXT));
    return new Output(format, call.output().find(TABLE), file);
  }

  /**
   * Writes the result, and then its remarks. Nothing more is written once the work is cancelled.
   */
  void write(Result result, Streams streams, Monitor monitor) {
    Screen screen = file.isPresent() ? Screen.NONE : streams.screen();
    View view =
        new View(table.map(name -> result.table(name).name()), screen.out(), screen.outWidth());
    Content content =
        stream -> {
          Writer writer =
              new BufferedWriter(
                  new OutputStreamWriter(
                      new GuardedStream(stream, monitor), StandardCharsets.UTF_8),
                  1 << 16);
          format.write(result, view, writer);
          writer.flush();
        };
    file.ifPresentOrElse(target -> target.write(content), () -> content.print(streams.out()));
    format.remarks(result, view).forEach(streams::tell);
    file.ifPresent(target -> streams.tell("Wrote " + target.path() + "."));
  }

  private static Format formatOf(OutFile file) {
    String name = file.path().getFileName().toString();
    if (name.lastIndexOf('.') <= 0) {
      return Format.TEXT;
    }
    return Format.ofFile(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "Cannot tell the format of %s. End it in .txt, .csv, .json or .html, or give --format."
                        .formatted(name)));
  }
}
