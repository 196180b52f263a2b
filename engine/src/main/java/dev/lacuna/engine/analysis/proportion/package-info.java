/** The difference in proportions of responders at each visit. */
@NullMarked
package dev.lacuna.engine.analysis.proportion;

import org.jspecify.annotations.NullMarked;
