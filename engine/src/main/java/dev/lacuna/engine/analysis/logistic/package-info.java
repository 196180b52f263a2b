/** Logistic regression of response at each visit. */
@NullMarked
package dev.lacuna.engine.analysis.logistic;

import org.jspecify.annotations.NullMarked;
