package dev.lacuna.engine.method;

/**
 * One task's share of a fit's draws.
 *
 * @param number counts from 0 through all rounds; for a chain, its index
 * @param firstDraw the index of its first draw among all of the fit's
 */
public record Part(int round, int number, int firstDraw, int draws) {}
