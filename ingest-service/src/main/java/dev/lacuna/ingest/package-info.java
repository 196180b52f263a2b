/** Validates submissions, stores their trials, requests the work, and owns each run's state. */
@NullMarked
package dev.lacuna.ingest;

import org.jspecify.annotations.NullMarked;
