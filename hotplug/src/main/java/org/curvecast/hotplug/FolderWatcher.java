package org.curvecast.hotplug;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.condition.Condition;

/**
 * Watches the folder that the framework property {@code curvecast.plugins} names, if any, and the
 * files that {@code curvecast.with} lists, one to a line.
 *
 * <p>Once the plug-ins found at the start are active or reported, it registers itself as the
 * condition {@code curvecast.plugins.ready}, and as a {@link Runnable} that catches up with the
 * folder at once. It polls, because that works on every file system and before the folder exists.
 */
@Component(service = {})
public final class FolderWatcher implements Condition, Runnable {
  private static final long POLL_MILLIS = 150;
  private static final long START_POLL_MILLIS = 2;

  private final BundleContext context;
  private final Notices notices;
  private final Optional<Plugins> plugins;
  private final Thread thread = new Thread(this::watch, "curvecast-plugins");
  private volatile boolean closed;

  /** Starts to watch. */
  @Activate
  public FolderWatcher(BundleContext context, @Reference ServiceComponentRuntime components) {
    this.context = context;
    notices = new Notices(context);
    plugins = path("curvecast.plugins").map(folder -> plugins(folder, components));
    thread.setDaemon(true);
    thread.start();
  }

  @Deactivate
  void close() {
    closed = true;
    notices.close();
    thread.interrupt();
  }

  @Override
  public void run() {
    plugins.ifPresent(Plugins::catchUp);
  }

  private Plugins plugins(Path folder, ServiceComponentRuntime components) {
    Path scratch = context.getDataFile("").toPath();
    SourceCache cache = new SourceCache(path("curvecast.cache").orElse(scratch));
    String guests = Objects.requireNonNullElse(context.getProperty("curvecast.with"), "");
    return new Plugins(
        new Folder(folder, guests.lines().map(Path::of).toList()),
        new Installer(context, components),
        new Sources(new ClassPath(context, scratch), cache),
        notices);
  }

  private Optional<Path> path(String property) {
    return Optional.ofNullable(context.getProperty(property))
        .map(text -> Path.of(text).toAbsolutePath().normalize());
  }

  private void watch() {
    try {
      awaitFramework();
      try {
        plugins.ifPresent(Plugins::loadAll);
      } finally {
        announceReady();
      }
      while (plugins.isPresent() && !closed) {
        Thread.sleep(POLL_MILLIS);
        plugins.get().poll();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      notices.problem("The plug-in folder is no longer watched (" + e + "). Restart Curvecast.");
    }
  }

  /** While the framework starts, it only queues other bundles, so their faults would go unseen. */
  private void awaitFramework() throws InterruptedException {
    while (context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() == Bundle.STARTING) {
      Thread.sleep(START_POLL_MILLIS);
    }
  }

  private void announceReady() {
    context.registerService(
        new String[] {Condition.class.getName(), Runnable.class.getName()},
        this,
        FrameworkUtil.asDictionary(Map.of(CONDITION_ID, "curvecast.plugins.ready")));
  }
}
