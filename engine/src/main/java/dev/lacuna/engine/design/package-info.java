/** The columns of a linear model, and what is predicted from them. */
@NullMarked
package dev.lacuna.engine.design;

import org.jspecify.annotations.NullMarked;
