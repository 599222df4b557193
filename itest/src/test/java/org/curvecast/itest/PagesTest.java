package org.curvecast.itest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.curvecast.testkit.SharedData;
import org.curvecast.testkit.browser.Browser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads the product's pages in headless Chromium. */
class PagesTest {
  @TempDir Path folder;
  private Browser browser;

  @BeforeEach
  void start() throws IOException {
    browser = new Browser(folder);
  }

  @AfterEach
  void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forecast Photovoltaics --growth 0.1,0.2,0.3 --target 0.3",
        "paths Photovoltaics --samples 500",
        "report DRAM"
      })
  void aCommandsPageIsSound(String command) throws IOException {
    load(Curvecast.in(folder), command);
  }

  /** The study has the charts of fit, hindcast, compare, surrogate and theory. */
  @Test
  void theStudyOfThePapersDataIsSoundAndSmall() throws IOException {
    Curvecast curvecast = Curvecast.in(folder).with("CURVECAST_PCDB", SharedData.path("pcdb"));
    Path page = load(curvecast, "report --data lafond2018");
    assertThat(browser.texts("figure")).hasSizeGreaterThan(30);
    assertThat(browser.texts(".warning")).isEmpty();
    assertThat(Files.size(page)).isLessThan(4_000_000);
  }

  @Test
  void aPageOfSimulatedDataSaysSoAndSavesItsTablesAsTheCommandWritesThem() throws IOException {
    load(Curvecast.in(folder), "hindcast");
    assertThat(browser.texts("header .warning")).singleElement().asString().contains("simulated");
    browser.press("Save CSV");
    assertThat(browser.saved("scores.csv"))
        .asString(UTF_8)
        .isEqualTo(Curvecast.in(folder).run("hindcast", "--format", "csv").succeeded().out());
  }

  @Test
  void markupInATechnologysNameShowsAsText() throws IOException {
    StringBuilder csv = new StringBuilder("technology,year,cost,cumulative\n");
    for (int i = 0; i < 12; i++) {
      csv.append("</script><b>," + (2000 + i) + "," + (90 - 6 * i + i % 3) + "," + (5 << i) + "\n");
    }
    Files.writeString(folder.resolve("costs.csv"), csv);
    load(Curvecast.in(folder), "report --data costs.csv");
    assertThat(browser.texts("figcaption b")).anyMatch(title -> title.contains("</script><b>"));
  }

  /** Fails unless the command's page has charts, and no fault on a desktop or on a phone. */
  private Path load(Curvecast curvecast, String command) throws IOException {
    curvecast.run((command + " --out page.html").split(" ")).succeeded();
    Path page = folder.resolve("page.html");
    browser.open(page, Browser.DESKTOP);
    assertThat(browser.texts("figure")).isNotEmpty();
    assertThat(browser.faults()).isEmpty();
    browser.resize(Browser.PHONE);
    assertThat(browser.faults()).isEmpty();
    return page;
  }
}
