/** A design's simulated trials, each analysed as any other, and the operating characteristics that they show. */
@NullMarked
package dev.lacuna.simulation;

import org.jspecify.annotations.NullMarked;
