package dev.lacuna.engine.results;

/**
 * How far a scenario's delta reaches at one visit.
 *
 * @param imputed the missing values in the arms that the delta is for
 * @param moved those of them that it changes
 */
public record DeltaReach(String scenario, String visit, int imputed, int moved) {}
