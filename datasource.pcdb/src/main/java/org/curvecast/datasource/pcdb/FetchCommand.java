package org.curvecast.datasource.pcdb;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.curvecast.api.Parameter;
import org.curvecast.api.procedure.Context;
import org.curvecast.api.procedure.Procedure;
import org.curvecast.api.result.Result;
import org.curvecast.api.result.Table;
import org.osgi.service.component.annotations.Component;

/** The command {@code data fetch}: the only part of Curvecast that uses the network. */
@Component
public final class FetchCommand implements Procedure {
  private static final String PINNED =
      "https://raw.githubusercontent.com/carnegie/clab_experience_curve/"
          + "9a6f8c494d8406eef10bb90808c28a3c4293ac32/expCurveData/";
  private static final Parameter<String> URL =
      Parameter.text("url", "URL", "The address of the folder of files, for a mirror.")
          .where(url -> url.matches("https?://[^\\s/]+(/\\S*)?"), "an http or https address")
          .withDefault(PINNED);

  private final PcdbFolder folder;
  private final Supplier<Manifest> manifest;

  /** Fetches the pinned files into the standard folder. */
  public FetchCommand() {
    this(PcdbFolder.standard(), Manifest::pinned);
  }

  FetchCommand(PcdbFolder folder, Supplier<Manifest> manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  @Override
  public String name() {
    return "data fetch";
  }

  @Override
  public String description() {
    return "Downloads the Performance Curve Database and checks each file.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(URL);
  }

  @Override
  public Set<Input> inputs() {
    return Set.of();
  }

  @Override
  public Result run(Context context) {
    Download download = new Download(context.options().get(URL), manifest.get(), folder.path());
    int fetched = download.missingFiles(context);
    int files = manifest.get().checksums().size();
    return Result.titled("Performance Curve Database")
        .add(
            Table.named("fetch", "Files")
                .text("folder")
                .integer("files", "downloaded")
                .row(folder.path(), files, fetched)
                .build())
        .say(
            "All "
                + files
                + " files match their checksums. Use them with --data lafond2018 or --data pcdb."
                + " The database is the work of Bela Nagy and collaborators at the Santa Fe Institute"
                + " (Nagy et al. 2013).")
        .build();
  }
}
