/** What a family must offer the methods and analyses. Each family has a package within this one. */
@NullMarked
package dev.lacuna.engine.family;

import org.jspecify.annotations.NullMarked;
