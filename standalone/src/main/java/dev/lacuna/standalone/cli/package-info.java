/** The commands: their options, their output and their exit statuses. */
@NullMarked
package dev.lacuna.standalone.cli;

import org.jspecify.annotations.NullMarked;
