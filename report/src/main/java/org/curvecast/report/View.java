package org.curvecast.report;

import java.util.Optional;

/**
 * What to show of a result, and where.
 *
 * @param table the only table to show; empty for the format's default
 * @param terminal whether a person reads the text on a terminal, which adds small charts and splits
 *     tables that are too wide
 * @param width the number of characters that fit on a line of text
 */
public record View(Optional<String> table, boolean terminal, int width) {}
