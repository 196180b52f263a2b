/** The pipeline: sample, impute and analyse, pool. */
@NullMarked
package dev.lacuna.engine.run;

import org.jspecify.annotations.NullMarked;
