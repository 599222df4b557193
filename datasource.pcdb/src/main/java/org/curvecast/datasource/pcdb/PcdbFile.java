package org.curvecast.datasource.pcdb;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.data.Series;
import org.curvecast.api.data.SeriesBuilder;
import org.curvecast.api.data.Units;
import org.jspecify.annotations.Nullable;

/** Reads the database's format: cost, year, yearly production, production before that year. */
final class PcdbFile {
  private static final int COLUMNS = 4;
  private static final Pattern UNIT = Pattern.compile("(?:(per \\w+) )?\\((.*)\\)");

  /** Two files hold the remains of a character that was lost before they were published. */
  private static final String LOST_CHARACTER = "ï¿½";

  private PcdbFile() {}

  static Series parse(String technology, String file, byte[] content) {
    List<CsvRecord> rows;
    try {
      rows =
          CsvReader.builder().ofCsvRecord(new String(content, StandardCharsets.UTF_8)).stream()
              .toList();
    } catch (CsvParseException e) {
      throw damaged(file, "it is not a table of " + COLUMNS + " columns");
    }
    if (rows.size() < 2 || rows.get(0).getFieldCount() != COLUMNS) {
      throw damaged(file, "it is not a table of " + COLUMNS + " columns");
    }
    CsvRecord header = rows.get(0);
    SeriesBuilder series =
        new SeriesBuilder(
            technology, file, new Units(unit(header.getField(0)), unit(header.getField(2))));
    for (CsvRecord row : rows.subList(1, rows.size())) {
      int line = (int) row.getStartingLineNumber();
      Double year = number(file, row, 1);
      if (year == null) {
        throw damaged(file, "line " + line + " has no year");
      }
      series.add(line, year, number(file, row, 0), number(file, row, 2), number(file, row, 3));
    }
    return series.build();
  }

  private static String unit(String header) {
    Matcher unit = UNIT.matcher(header.replace(LOST_CHARACTER, ""));
    if (!unit.find()) {
      return "";
    }
    return unit.group(1) == null ? unit.group(2) : unit.group(2) + " " + unit.group(1);
  }

  private static @Nullable Double number(String file, CsvRecord row, int column) {
    String text = row.getField(column).strip();
    try {
      return text.isEmpty() || text.equals("NA") ? null : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw damaged(
          file, "'" + text + "' on line " + row.getStartingLineNumber() + " is not a number");
    }
  }

  private static CurvecastException damaged(String file, String what) {
    return new CurvecastException(file + " is damaged: " + what + ". Restore it with: data fetch");
  }
}
