/** What the methods that refit a model to resamples share. */
@NullMarked
package dev.lacuna.engine.method.refit;

import org.jspecify.annotations.NullMarked;
