/** The files that come with a plan, as named streams of bytes. */
@NullMarked
package dev.lacuna.io.source;

import org.jspecify.annotations.NullMarked;
