/** Latent growth with dropout that depends on the growth factors (after Tanaka and Kanazawa). */
@NullMarked
package dev.lacuna.engine.model.growth;

import org.jspecify.annotations.NullMarked;
