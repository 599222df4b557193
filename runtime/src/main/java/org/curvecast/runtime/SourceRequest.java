package org.curvecast.runtime;

import org.curvecast.api.Options;
import org.curvecast.api.data.DataRequest;

/** A request to a data source, whose notes and inputs go to the command's workspace. */
record SourceRequest(String location, Options options, Workspace workspace) implements DataRequest {
  @Override
  public void note(String note) {
    workspace.note(note);
  }

  @Override
  public void recordInput(String name, byte[] content) {
    workspace.sources().recordInput(name, content);
  }

  @Override
  public void progress(String task, long done, long total) {
    workspace.monitor().progress(task, done, total);
  }

  @Override
  public void checkCancelled() {
    workspace.monitor().checkCancelled();
  }
}
