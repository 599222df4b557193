package org.curvecast.report.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Indents JSON down to the rows of its tables, and keeps each row on one line. */
final class RowPerLine extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;
  private static final String[] BREAKS = {"\n", "\n  ", "\n    ", "\n      "};

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    newLine(json, 0);
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    newLine(json, 0);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(depth(json) < BREAKS.length ? "," : ", ");
    newLine(json, 0);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    writeObjectEntrySeparator(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    close(json, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    close(json, values, ']');
  }

  private static void close(JsonGenerator json, int members, char bracket) throws IOException {
    if (members > 0) {
      newLine(json, 1);
    }
    json.writeRaw(bracket);
  }

  private static void newLine(JsonGenerator json, int outdent) throws IOException {
    if (depth(json) < BREAKS.length) {
      json.writeRaw(BREAKS[depth(json) - outdent]);
    }
  }

  private static int depth(JsonGenerator json) {
    return json.getOutputContext().getNestingDepth();
  }
}
