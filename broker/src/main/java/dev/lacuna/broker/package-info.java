/** A real Kafka broker that runs inside this process. */
@NullMarked
package dev.lacuna.broker;

import org.jspecify.annotations.NullMarked;
