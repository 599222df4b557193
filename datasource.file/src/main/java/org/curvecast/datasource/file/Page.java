package org.curvecast.datasource.file;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.CurvecastException;
import org.curvecast.api.UsageException;
import org.curvecast.datasource.file.cell.Cells;
import org.curvecast.datasource.file.grid.Setting;
import org.curvecast.datasource.file.grid.Sheet;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Scan;
import org.curvecast.datasource.file.layout.Trace;
import org.curvecast.datasource.file.meaning.Fallback;
import org.curvecast.datasource.file.meaning.Histories;
import org.curvecast.datasource.file.meaning.ParameterTable;

/**
 * A sheet that holds something to read: published parameters, or else traces.
 *
 * @param fallback names a series or scenario that the sheet does not name
 */
record Page(
    Account account, Optional<ParameterTable> parameters, List<Trace> traces, Fallback fallback) {
  /**
   * Finds the tables of a sheet.
   *
   * @throws CurvecastException if there is none
   */
  static Page of(Sheet sheet, FileOptions options, Fallback fallback) {
    Account account = new Account(sheet.origin());
    if (sheet.rows() == 0) {
      throw new CurvecastException(
          sheet.origin().label() + " is empty. It needs a header and a row for each year.");
    }
    Cells cells = new Cells(sheet, options.get("decimal"));
    Optional<ParameterTable> parameters =
        options.wantsCosts() ? ParameterTable.find(cells, account) : Optional.empty();
    if (parameters.isPresent()) {
      return new Page(account, parameters, List.of(), fallback);
    }
    Setting year = options.get("year-column");
    List<Trace> traces = new Scan(cells, account, year, options.get("technology-column")).traces();
    if (traces.isEmpty()) {
      throw nothingToRead(cells, account, year);
    }
    return new Page(account, parameters, traces, fallback);
  }

  /** How likely this is the sheet that the user wants; 0 if nothing in it is named as wanted. */
  int promise(FileOptions options) {
    return parameters.isPresent() ? 2 : Histories.promise(traces, options.wantsCosts());
  }

  private static CurvecastException nothingToRead(Cells cells, Account account, Setting year) {
    Sheet sheet = cells.sheet();
    if (sheet.width() == 1) {
      return account.problem(
          "it has only one column. It needs years and numbers, separated by commas, semicolons or tabs.");
    }
    if (sheet.rows() == 1) {
      return account.problem(
          "it has no rows of data, only one line. It needs a header and a row for each year.");
    }
    if (account.facts().stream().anyMatch(fact -> fact.item().equals("year"))) {
      return account.problem(
          "it has no numbers beside readable years. Check that years have four digits, and that the cells beside them hold plain numbers.");
    }
    if (year.value().isPresent()) {
      return new UsageException(
          sheet.origin().label()
              + " has no column "
              + Account.quote(year.value().get())
              + " with years under it. Check "
              + year.option()
              + ".");
    }
    return account.problem(
        "no column or row of years was found. Write years with four digits, as in 2015 or 2015-06-30, under the header 'year'"
            + year.orGive());
  }
}
