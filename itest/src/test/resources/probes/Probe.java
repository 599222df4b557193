import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.curvecast.api.Parameter;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.osgi.service.component.annotations.Component;

/** Shows what reaches a procedure, and misbehaves on request. */
@Component
public class Probe implements Procedure {
  private static final Parameter<String> VALUE = Parameter.text("value", "TEXT", "Is shown too.");
  private static final Parameter<String> ACT =
      Parameter.choice("act", "How to behave.", "echo", "spin", "flood", "break", "chat")
          .withDefault("echo");

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public String description() {
    return "Shows its arguments.";
  }

  @Override
  public Set<Input> inputs() {
    return Set.of();
  }

  @Override
  public String arguments() {
    return "[WORD]...";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VALUE, ACT);
  }

  @Override
  public Result run(Context context) {
    Table.Builder words = Table.named("words", "Words").text("word");
    String act = context.options().get(ACT);
    if (act.equals("flood") || act.equals("break")) {
      long size = 200_000;
      return Result.titled("Probe")
          .add(words.build(size, () -> LongStream.range(0, size).mapToObj(i -> row(i, act))))
          .build();
    }
    if (act.equals("chat") || act.equals("spin")) {
      System.out.println("probe is here");
    }
    for (long step = 0; act.equals("spin"); step++) {
      context.progress("Spinning", step, Long.MAX_VALUE >> 28);
    }
    context.arguments().forEach(words::row);
    context.options().find(VALUE).ifPresent(words::row);
    return Result.titled("Probe").add(words.build()).build();
  }

  private static Object[] row(long index, String act) {
    if (act.equals("break") && index == 100_000) {
      throw new IllegalStateException("half-way");
    }
    return new Object[] {"row" + index};
  }
}
