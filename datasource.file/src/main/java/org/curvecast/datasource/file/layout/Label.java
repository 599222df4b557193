package org.curvecast.datasource.file.layout;

/** One cell of a label column, with that column's header. */
public record Label(LabelKind kind, String header, String value) {}
