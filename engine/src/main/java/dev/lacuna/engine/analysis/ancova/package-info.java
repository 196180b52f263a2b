/** The analysis of covariance at each visit. */
@NullMarked
package dev.lacuna.engine.analysis.ancova;

import org.jspecify.annotations.NullMarked;
