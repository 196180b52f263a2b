/** A trial in canonical form, and its design matrices. */
@NullMarked
package dev.lacuna.engine.trial;

import org.jspecify.annotations.NullMarked;
