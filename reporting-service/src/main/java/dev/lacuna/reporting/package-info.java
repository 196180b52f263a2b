/** Collects and pools the analysed imputations, and owns and serves the results. */
@NullMarked
package dev.lacuna.reporting;

import org.jspecify.annotations.NullMarked;
