/** The keys of a plan: how each is declared, read, claimed by a component and written back. */
@NullMarked
package dev.lacuna.engine.key;

import org.jspecify.annotations.NullMarked;
