/** The t, skew-normal and skew-t families (Tang 2019). */
@NullMarked
package dev.lacuna.engine.family.skewt;

import org.jspecify.annotations.NullMarked;
