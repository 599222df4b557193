package org.curvecast.datasource.file.meaning;

import org.curvecast.datasource.file.grid.Setting;

/** What the user said about the columns of a file of histories. */
public record ColumnOptions(Setting cost, Setting production, Setting cumulative) {}
