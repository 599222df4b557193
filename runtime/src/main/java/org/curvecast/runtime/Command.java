package org.curvecast.runtime;

import java.util.List;
import java.util.Map;
import org.curvecast.api.Parameter;

/**
 * A procedure as users call it.
 *
 * @param name one word, or two for a subcommand
 * @param description one sentence
 * @param arguments as help shows them; empty if it takes none
 * @param optionGroups its options under headings, its own first; no name occurs twice
 */
public record Command(
    String name,
    String description,
    String arguments,
    Map<String, List<Parameter<?>>> optionGroups) {}
