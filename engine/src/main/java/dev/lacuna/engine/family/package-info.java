/** What a model family provides, and what the families share. */
@NullMarked
package dev.lacuna.engine.family;

import org.jspecify.annotations.NullMarked;
