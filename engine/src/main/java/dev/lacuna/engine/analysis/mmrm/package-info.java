/** The mixed model for repeated measures, as the analysis of completed data. */
@NullMarked
package dev.lacuna.engine.analysis.mmrm;

import org.jspecify.annotations.NullMarked;
