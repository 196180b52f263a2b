/** The further delta that would change a conclusion. */
@NullMarked
package dev.lacuna.engine.tipping;

import org.jspecify.annotations.NullMarked;
