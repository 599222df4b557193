package org.curvecast.datasource.pcdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.curvecast.api.Options;
import org.curvecast.api.data.Dataset;
import org.curvecast.api.data.Series;
import org.curvecast.api.data.Units;
import org.curvecast.testkit.Request;
import org.curvecast.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcdbSourceTest {
  @Test
  void allFilesLoadAndMatchTheirChecksums() {
    Request request = Request.of("pcdb", Options.NONE);
    Dataset dataset = new PcdbSource(SharedData.path("pcdb")).load(request);
    assertThat(dataset.series()).hasSize(87);
    assertThat(request.notes()).isEmpty();
    assertThat(request.inputs()).hasSize(87);
    assertThat(dataset.series())
        .filteredOn(series -> !series.notes().isEmpty())
        .extracting(Series::technology)
        .containsExactly("Shotgun Sanger DNA Sequencing");
  }

  @Test
  void withoutTheDataTheErrorSaysHowToGetIt(@TempDir Path empty) {
    assertThatThrownBy(
            () -> new Lafond2018Source(empty).load(Request.of("lafond2018", Options.NONE)))
        .hasMessageContainingAll("data fetch", "CURVECAST_PCDB");
  }

  @Test
  void anAlteredFileIsNotedAndADamagedOneRejected(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("Urea.csv"),
        "Price per Sack (2001 EUR),Time,Made (t),Before (t)\n2,1990,NA,NA\n1,1991,3,4\n");
    Files.writeString(folder.resolve("DRAM.csv"), "a,b,c,d\n2,1990,x,NA\n");
    Request request = Request.of("pcdb", Options.NONE);
    Dataset dataset = new PcdbSource(folder).load(request);
    assertThat(dataset.series())
        .singleElement()
        .extracting(Series::units)
        .isEqualTo(new Units("2001 EUR per Sack", "t"));
    assertThat(request.notes()).anyMatch(note -> note.startsWith("Urea.csv differs"));
    assertThat(dataset.rejected().get("DRAM")).contains("line 2", "data fetch");
  }
}
