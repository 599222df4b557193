package org.curvecast.datasource.file.meaning;

import java.util.List;
import java.util.Map;
import org.curvecast.api.Options;
import org.curvecast.api.data.Series;
import org.curvecast.datasource.file.cell.Role;
import org.curvecast.datasource.file.layout.Account;
import org.curvecast.datasource.file.layout.Trace;

/**
 * The series of one sheet.
 *
 * @param rejected for each technology that cannot be used, the reason
 * @param summary which columns were read as what
 */
public record Histories(List<Series> series, Map<String, String> rejected, String summary) {

  /** Reads costs, and any production beside them. */
  public static Histories ofCosts(
      List<Trace> traces, Account account, ColumnOptions options, Fallback fallback) {
    List<Measure> all = Measure.group(traces);
    return Assembler.assemble(
        all, new CostColumns(account, options).choose(all), account, fallback, options.call());
  }

  /** Reads production alone. */
  public static Histories ofQuantities(
      List<Trace> traces, Account account, QuantityOptions options, Fallback fallback) {
    List<Measure> all = Measure.group(traces);
    return Assembler.assemble(
        all,
        new QuantityColumns(account, options).forExperience(all),
        account,
        fallback,
        Options.NONE);
  }

  /** How well traces suit: 0 if nothing is named as wanted, and most for costs with quantities. */
  public static int promise(List<Trace> traces, boolean costsWanted) {
    List<Measure> all = Measure.group(traces);
    boolean costs = all.stream().anyMatch(measure -> measure.role() == Role.COST);
    boolean quantities =
        all.stream()
            .anyMatch(
                measure ->
                    measure.role().isQuantity()
                        && measure.heading().named()
                        && measure.heading().words().size() <= 5);
    if (!costsWanted) {
      return quantities ? 1 : 0;
    }
    boolean longEnough = traces.stream().anyMatch(trace -> trace.stamps().size() >= 5);
    return costs ? 1 + (longEnough ? 1 : 0) + (quantities ? 2 : 0) : 0;
  }
}
