/** Latent growth with dropout that depends on the growth factors (after Tanaka and Kanazawa). */
@NullMarked
package dev.lacuna.engine.family.growth;

import org.jspecify.annotations.NullMarked;
