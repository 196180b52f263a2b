package dev.lacuna.engine.model;

import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Warning;
import java.util.List;

/** What a fit shows before any imputation. */
public record Findings(List<Parameter> parameters, List<Warning> warnings) {}
