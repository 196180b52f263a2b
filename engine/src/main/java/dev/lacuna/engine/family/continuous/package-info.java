/** The linear model that the families of continuous outcomes share. */
@NullMarked
package dev.lacuna.engine.family.continuous;

import org.jspecify.annotations.NullMarked;
