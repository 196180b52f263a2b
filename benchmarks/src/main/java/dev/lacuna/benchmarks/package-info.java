/** Speed, as ratios beside other tools. */
@NullMarked
package dev.lacuna.benchmarks;

import org.jspecify.annotations.NullMarked;
