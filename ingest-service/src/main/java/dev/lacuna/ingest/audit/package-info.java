/** Serves the audit trail. */
@NullMarked
package dev.lacuna.ingest.audit;

import org.jspecify.annotations.NullMarked;
