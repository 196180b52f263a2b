/** What the parts of the validation share: checks, and the threads that make them. */
@NullMarked
package dev.lacuna.validation.evidence;

import org.jspecify.annotations.NullMarked;
