package org.curvecast.model.pooled;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.curvecast.api.Names;

/**
 * What a technology's name says it is, across sources that spell it differently.
 *
 * @param own equal for one technology: its words, or those of its row in Table 1
 * @param family equal for near twins
 */
record Identity(String own, String family) {
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** The name in Table 1 of each file of the Performance Curve Database. */
  private static final Map<String, String> ROW_OF_FILE = new HashMap<>();

  /** A family by a word in the name; a final * stands for any ending. */
  private static final Map<String, String> FAMILIES = new LinkedHashMap<>();

  static {
    Embedded.rows("selection.csv")
        .forEach(
            row ->
                ROW_OF_FILE.put(
                    Names.key(row.getField("file").replace(".csv", "")),
                    row.getField("technology")));
    Embedded.rows("twins.csv")
        .forEach(row -> FAMILIES.put(row.getField("word"), row.getField("family")));
  }

  static Identity of(String name) {
    String known = ROW_OF_FILE.getOrDefault(Names.key(name), name);
    String words =
        " " + WORD_BREAK.matcher(known).replaceAll(" ").strip().toLowerCase(Locale.ROOT) + " ";
    String family =
        FAMILIES.entrySet().stream()
            .filter(rule -> words.contains(" " + (rule.getKey() + " ").replace("* ", "")))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    return new Identity(words, family);
  }

  boolean isSame(Identity other) {
    return own.replace(" ", "").equals(other.own.replace(" ", ""));
  }

  boolean isTwin(Identity other) {
    return !family.isEmpty() && family.equals(other.family);
  }

  /** As "Ammonia price, Europe" mentions "Ammonia". */
  boolean mentions(Identity other) {
    return own.contains(other.own);
  }
}
