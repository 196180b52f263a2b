/** Who may reach a service and see a run, and the record of what they did. */
@NullMarked
package dev.lacuna.platform.access;

import org.jspecify.annotations.NullMarked;
