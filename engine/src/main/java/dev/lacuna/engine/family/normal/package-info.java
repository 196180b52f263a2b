/** The normal family. */
@NullMarked
package dev.lacuna.engine.family.normal;

import org.jspecify.annotations.NullMarked;
