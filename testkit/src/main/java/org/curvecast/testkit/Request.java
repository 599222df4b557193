package org.curvecast.testkit;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.Options;
import org.curvecast.api.data.DataRequest;

/** A request to a data source that keeps what the source tells it. */
public record Request(String location, Options options, List<String> notes, List<String> inputs)
    implements DataRequest {
  /** A request with no notes yet. */
  public static Request of(String location, Options options) {
    return new Request(location, options, new ArrayList<>(), new ArrayList<>());
  }

  @Override
  public void note(String note) {
    notes.add(note);
  }

  @Override
  public void recordInput(String name, byte[] content) {
    inputs.add(name);
  }

  @Override
  public void progress(String task, long done, long total) {}

  @Override
  public void checkCancelled() {}
}
