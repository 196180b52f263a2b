/** How uncertainty is carried into a result. Each method has a package within this one. */
@NullMarked
package dev.lacuna.engine.method;

import org.jspecify.annotations.NullMarked;
