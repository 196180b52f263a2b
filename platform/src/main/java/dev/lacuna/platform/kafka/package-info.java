/** Sending and consuming events: topics, partitions, acknowledgement and dead letters. */
@NullMarked
package dev.lacuna.platform.kafka;

import org.jspecify.annotations.NullMarked;
