package org.curvecast.api.result;

/** One part of a result, in reading order. */
public sealed interface Block permits Block.Heading, Block.Paragraph, Table, Chart {
  /**
   * Starts a section.
   *
   * @param text its title, as plain text
   */
  record Heading(String text) implements Block {}

  /**
   * A finding or a verdict.
   *
   * @param text whole sentences of plain text
   */
  record Paragraph(String text) implements Block {}
}
