package org.curvecast.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** Receives the progress of long work, and can stop it. Safe to call from any thread. */
@ProviderType
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor NONE =
      new Monitor() {
        @Override
        public void progress(String task, long done, long total) {}

        @Override
        public void checkCancelled() {}
      };

  /**
   * Reports progress. The task ends when {@code done} reaches {@code total}.
   *
   * @param task what is being done, in a few words
   * @param done the units of work finished
   * @param total the units of work in all
   */
  void progress(String task, long done, long total);

  /**
   * Stops the work if the user asked for that. It is cheap: call it several times a second.
   *
   * @throws CancellationException after Ctrl-C
   */
  void checkCancelled();
}
