/** What may follow an intercurrent event. Each strategy has a package within this one. */
@NullMarked
package dev.lacuna.engine.strategy;

import org.jspecify.annotations.NullMarked;
