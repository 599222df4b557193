package org.curvecast.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Excel libraries are embedded in a bundle, so only Felix shows whether they work. */
class WorkbookTest {
  @TempDir Path folder;

  @Test
  void readsXlsx() {
    Run run = show("workbook.xlsx", "Installed cost");
    assertThat(run.out()).containsPattern("Tidal kite,2008,9096(\\.0)?,,55");
    assertThat(run.err().lines()).singleElement().asString().startsWith("Read workbook.xlsx");
  }

  @Test
  void readsXlsWithoutAWordFromItsLogger() {
    Run run = show("dates.xls", "Prices");
    assertThat(run.out()).startsWith("technology,").contains("Algae fuel price,2006,31.25");
    assertThat(run.err().lines()).allMatch(line -> line.matches("Read dates.xls.*|Algae fuel .*"));
  }

  private Run show(String file, String sheet) {
    String path = Curvecast.ROOT.resolve("examples/data").resolve(file).toString();
    return Curvecast.in(folder)
        .run("data", "show", "--data", path, "--sheet", sheet, "--format", "csv")
        .succeeded();
  }
}
