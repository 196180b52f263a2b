/** The analyses of one completed data set. */
@NullMarked
package dev.lacuna.engine.analyse;

import org.jspecify.annotations.NullMarked;
