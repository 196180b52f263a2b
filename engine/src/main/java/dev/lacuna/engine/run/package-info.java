/** A study as tasks and batches, and a thread pool for them. */
@NullMarked
package dev.lacuna.engine.run;

import org.jspecify.annotations.NullMarked;
