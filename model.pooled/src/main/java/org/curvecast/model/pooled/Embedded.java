package org.curvecast.model.pooled;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The tables inside this bundle. */
final class Embedded {
  private Embedded() {}

  static List<NamedCsvRecord> rows(String name) {
    try (CsvReader<NamedCsvRecord> table =
        CsvReader.builder()
            .ofNamedCsvRecord(requireNonNull(Embedded.class.getResourceAsStream(name), name))) {
      return table.stream().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
