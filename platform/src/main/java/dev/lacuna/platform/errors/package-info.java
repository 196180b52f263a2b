/** Telling an outage from a failure, and logging either without patient data. */
@NullMarked
package dev.lacuna.platform.errors;

import org.jspecify.annotations.NullMarked;
