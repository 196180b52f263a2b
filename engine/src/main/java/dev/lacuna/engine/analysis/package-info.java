/** The analyses of one completed data set. */
@NullMarked
package dev.lacuna.engine.analysis;

import org.jspecify.annotations.NullMarked;
