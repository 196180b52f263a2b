/** The normal family. */
@NullMarked
package dev.lacuna.engine.model.normal;

import org.jspecify.annotations.NullMarked;
