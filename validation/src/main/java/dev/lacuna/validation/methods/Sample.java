package dev.lacuna.validation.methods;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The simulated trials that the expected values belong to. Their designs and scripts are in validation/expected. */
public enum Sample {
    CONTINUOUS("continuous.csv", "visit: VISIT"),
    WITH_EVENTS("continuous.csv", "visit: VISIT, events: {file: events.csv, strategy: strategy}"),
    MONOTONE("monotone.csv", "visit: VISIT"),
    COMPLETE("complete.csv", "visit: VISIT"),
    SKEWED("skewed.csv", "visit: VISIT"),
    ORDINAL("ordinal.csv", "visit: VISIT"),
    SKEWED_TREATED("retrieved-skewed.csv", "visit: VISIT, where: {TREATED: Y}"),
    SKEWED_RETRIEVED("retrieved-skewed.csv", "visit: VISIT, events: {file: retrieved-skewed-events.csv}"),
    ORDINAL_TREATED("retrieved-ordinal.csv", "visit: VISIT, where: {TREATED: Y}"),
    ORDINAL_RETRIEVED("retrieved-ordinal.csv", "visit: VISIT, events: {file: retrieved-ordinal-events.csv}"),
    GROWTH("growth.csv", "visit: VISIT"),
    CROSSOVER("crossover.csv", "period: PERIOD, measure: TIME");

    private final String file;
    private final String keys;

    Sample(String file, String keys) {
        this.file = file;
        this.keys = keys;
    }

    /**
     * Reads the trial as a user's would be.
     *
     * @param plan in YAML, without its version and data
     */
    public Intake read(String plan) {
        String whole =
                "version: 1\ndata: {subject: ID, arm: ARM, reference: Placebo, outcome: Y, " + keys + "}\n" + plan;
        return Intake.read(
                Source.of("plan.yaml", whole.getBytes(UTF_8)),
                data -> new Uploads(
                        source(file),
                        data.events() == null
                                ? null
                                : source(Objects.requireNonNull(data.events().file())),
                        null),
                Limits.DEFAULT);
    }

    private static Source source(String name) {
        return Source.of(name, resource(name));
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
