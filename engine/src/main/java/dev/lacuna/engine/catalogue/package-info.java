/** The list of components, and the keys that follow from it. */
@NullMarked
package dev.lacuna.engine.catalogue;

import org.jspecify.annotations.NullMarked;
