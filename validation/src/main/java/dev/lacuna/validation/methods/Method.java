package dev.lacuna.validation.methods;

import java.util.function.Supplier;

/**
 * One of the product's methods.
 *
 * @param id names it in the tables of expected values
 * @param source where it is published
 * @param test the project's test of it, as {@code Class.method}
 */
record Method(String id, String name, String source, String test, Supplier<Quantities> run) {}
