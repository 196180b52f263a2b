/** Writes the completed data sets, as CSV, SAS transport or Dataset-JSON. */
@NullMarked
package dev.lacuna.io.imputed;

import org.jspecify.annotations.NullMarked;
