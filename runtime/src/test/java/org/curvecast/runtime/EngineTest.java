package org.curvecast.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.Extension;
import org.curvecast.api.Monitor;
import org.curvecast.api.Options;
import org.curvecast.api.PluginException;
import org.curvecast.api.data.DataRequest;
import org.curvecast.api.data.DataSource;
import org.curvecast.api.data.Dataset;
import org.curvecast.api.data.Experience;
import org.curvecast.api.data.ExperienceRule;
import org.curvecast.api.data.Observation;
import org.curvecast.api.data.Series;
import org.curvecast.api.data.Units;
import org.curvecast.api.result.Result;
import org.junit.jupiter.api.Test;

class EngineTest {
  private static final Series COSTS =
      series(
          "Costs", new Observation(2000, 4.0, null, null), new Observation(2003, 2.0, null, null));
  private static final Series CAPACITY =
      series(
          "Capacity",
          new Observation(1990, null, null, 5.0),
          new Observation(1991, null, null, 7.0));

  private record Source(Dataset dataset) implements DataSource {
    @Override
    public String name() {
      return "table1";
    }

    @Override
    public Dataset load(DataRequest request) {
      return dataset;
    }
  }

  private record Rule(String name, Function<Series, Experience> work) implements ExperienceRule {
    @Override
    public Experience experience(Series series, Options options) {
      return work.apply(series);
    }
  }

  private static Series series(String name, Observation... rows) {
    return new Series(name, "made-up", Units.UNKNOWN, List.of(rows), List.of());
  }

  private static Result run(String command, Options options, Extension... more) {
    Dataset dataset =
        Dataset.builder().add(COSTS).add(CAPACITY).reject("Broken", "line 3 is wrong.").build();
    List<Plugin> plugins = new ArrayList<>(List.of(new Plugin(new Source(dataset), "source", "1")));
    IntStream.range(0, more.length)
        .forEach(i -> plugins.add(new Plugin(more[i], "bundle" + i, "1")));
    return new Engine(plugins).run(command, List.of(), options, Monitor.NONE);
  }

  @Test
  void aSeriesWithoutCostsIsListedAndAnUnreadableOneNamed() {
    Result result = run("data list", Options.NONE);
    assertThat(result.table("series").rows())
        .containsExactly(
            List.of("Costs", 2000, 2003, 2, "", "", "cost"),
            List.of("Capacity", 1990, 1991, 2, "", "", "cumulative"));
    assertThat(result.notes()).containsExactly("Left out: Broken: line 3 is wrong.");
  }

  @Test
  void trimmingAwayEveryYearSaysWhichYearsThereAre() {
    assertThatThrownBy(() -> run("data list", Options.NONE.with("from", "2010")))
        .hasMessageContainingAll("Costs", "2000 to 2003", "1990 to 1991");
  }

  @Test
  void ofTwoServicesWithOneNameTheFirstIsUsedWithANote() {
    Rule first = new Rule("same", series -> new Experience(series.cumulative(), 1, 0, List.of()));
    Rule second = new Rule("same", series -> new Experience(new TreeMap<>(), 1, 0, List.of()));
    Result result = run("data show", Options.NONE.with("experience", "same"), first, second);
    assertThat(result.table("observations").cells("experience"))
        .containsExactly(null, null, 5.0, 7.0);
    assertThat(result.notes().get(0)).contains("that of bundle0 is used", "that of bundle1 is not");
  }

  @Test
  void aRuleThatReturnsNaNIsNamedWithItsBundle() {
    Rule broken =
        new Rule(
            "broken",
            series -> new Experience(new TreeMap<>(Map.of(2000, Double.NaN)), 1, 0, List.of()));
    assertThatThrownBy(() -> run("data show", Options.NONE.with("experience", "broken"), broken))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("'broken'", "bundle0", "finite");
  }
}
