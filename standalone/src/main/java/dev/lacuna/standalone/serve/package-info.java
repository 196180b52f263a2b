/** The four services in one process, on an embedded broker and database. */
@NullMarked
package dev.lacuna.standalone.serve;

import org.jspecify.annotations.NullMarked;
