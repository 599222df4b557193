package org.curvecast.datasource.file.meaning;

import org.curvecast.api.Options;
import org.curvecast.datasource.file.grid.Setting;

/** What the user said about the columns of a file of histories, and in the whole call. */
public record ColumnOptions(Setting cost, Setting production, Setting cumulative, Options call) {}
