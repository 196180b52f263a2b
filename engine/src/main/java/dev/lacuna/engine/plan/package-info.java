/** What is to be done with a trial. */
@NullMarked
package dev.lacuna.engine.plan;

import org.jspecify.annotations.NullMarked;
