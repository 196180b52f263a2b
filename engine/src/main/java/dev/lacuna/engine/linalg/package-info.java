/** Small dense kernels that allocate nothing. */
@NullMarked
package dev.lacuna.engine.linalg;

import org.jspecify.annotations.NullMarked;
