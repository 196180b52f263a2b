/** Errors as problem documents. */
@NullMarked
package dev.lacuna.platform.http;

import org.jspecify.annotations.NullMarked;
