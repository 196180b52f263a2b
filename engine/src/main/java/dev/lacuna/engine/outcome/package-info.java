/** What was measured in each subject, and how much of it is missing. */
@NullMarked
package dev.lacuna.engine.outcome;

import org.jspecify.annotations.NullMarked;
