/** Rules that combine the analyses of many completed data sets. */
@NullMarked
package dev.lacuna.engine.pool;

import org.jspecify.annotations.NullMarked;
