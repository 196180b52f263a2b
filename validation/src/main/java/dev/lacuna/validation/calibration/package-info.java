/** Simulation-based calibration. The priors and models here share no code with the engine's. */
@NullMarked
package dev.lacuna.validation.calibration;

import org.jspecify.annotations.NullMarked;
