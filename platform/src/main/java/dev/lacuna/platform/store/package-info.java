/** The database, and the trials that ingest writes and the other services read. */
@NullMarked
package dev.lacuna.platform.store;

import org.jspecify.annotations.NullMarked;
