/** What the services tell each other, and its form on the wire. */
@NullMarked
package dev.lacuna.platform.events;

import org.jspecify.annotations.NullMarked;
