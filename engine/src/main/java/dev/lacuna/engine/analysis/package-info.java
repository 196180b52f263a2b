/** What an analysis of completed data must offer. Each analysis has a package within this one. */
@NullMarked
package dev.lacuna.engine.analysis;

import org.jspecify.annotations.NullMarked;
