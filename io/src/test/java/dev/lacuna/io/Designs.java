package dev.lacuna.io;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The project's examples of latent growth and of a crossover trial, under plans that tests vary. */
public final class Designs {
    public static final String SHORT_CHAINS = "\ninference: {imputations: 8, iterations: 400, burnIn: 50, thin: 2}\n";

    private Designs() {}

    public static Intake read(String plan, String csv) {
        return Intake.read(
                Example.source("plan.yaml", "version: 1\n" + plan),
                spec -> new Uploads(Example.source("t.csv", csv), null, null),
                Limits.DEFAULT);
    }

    /** With no arms. */
    public static Intake growth(String modelKeys, String otherKeys) {
        return read(
                "data: {subject: USUBJID, visit: AVISIT, outcome: SCORE}\nmodel: {family: latent-growth, " + modelKeys
                        + "}" + SHORT_CHAINS + otherKeys,
                file("growth/cohort.csv"));
    }

    public static Intake crossover(String modelKeys, String otherKeys) {
        return read(
                "data: {subject: USUBJID, period: APERIOD, measure: PARAM, arm: TRTP, reference: Placebo, outcome: AVAL}\n"
                        + "model: {family: crossover, " + modelKeys + "}\n" + otherKeys,
                file("crossover/trial.csv"));
    }

    private static String file(String name) {
        try {
            return Files.readString(Path.of("../examples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
