/** What a study found. */
@NullMarked
package dev.lacuna.engine.results;

import org.jspecify.annotations.NullMarked;
