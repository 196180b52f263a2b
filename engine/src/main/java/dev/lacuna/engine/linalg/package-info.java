/** Small dense kernels. Those that write into the caller's arrays allocate nothing, and serve the inner loops. */
@NullMarked
package dev.lacuna.engine.linalg;

import org.jspecify.annotations.NullMarked;
