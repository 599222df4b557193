package org.curvecast.api.data;

import org.jspecify.annotations.Nullable;

/**
 * One calendar year of a series. A value that was not observed is null.
 *
 * @param year the calendar year
 * @param cost the unit cost, above zero
 * @param production what was made in the year
 * @param cumulative cumulative production as the source reports it
 */
public record Observation(
    int year, @Nullable Double cost, @Nullable Double production, @Nullable Double cumulative) {}
