package org.curvecast.runtime;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvecast.api.Options;

/** A command as it was called. */
record Invocation(String command, List<String> arguments, Options options) {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_.,:/=+-]+");

  /** The call, quoted for a POSIX shell. */
  String commandLine() {
    Stream<String> given =
        options.given().entrySet().stream()
            .flatMap(
                option ->
                    option.getValue().equals("true")
                        ? Stream.of("--" + option.getKey())
                        : Stream.of("--" + option.getKey(), option.getValue()));
    return Stream.concat(arguments.stream(), given)
        .map(
            word ->
                " "
                    + (PLAIN.matcher(word).matches()
                        ? word
                        : "'" + word.replace("'", "'\\''") + "'"))
        .collect(joining("", "curvecast " + command, ""));
  }
}
