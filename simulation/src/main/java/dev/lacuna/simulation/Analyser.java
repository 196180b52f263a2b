package dev.lacuna.simulation;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;

/** Runs a plan on a data file, here or elsewhere. Several threads call it at once. */
@FunctionalInterface
public interface Analyser {
    String PLAN = "plan.json";
    String DATA = "simulated.csv";

    /**
     * @return the bytes of results.json
     * @throws RefusedException if the plan does not suit the data
     * @throws FitException if the model cannot be fitted
     */
    byte[] analyse(byte[] plan, byte[] data) throws IOException, InterruptedException;

    /** In the calling thread. */
    static Analyser local(Limits limits) {
        return (plan, data) -> {
            Intake intake = read(plan, data, limits);
            return ResultsJson.write(intake, LocalRun.inThisThread(intake.study()));
        };
    }

    /** @throws RefusedException if the plan does not suit the data */
    static Intake read(byte[] plan, byte[] data, Limits limits) {
        return Intake.read(Source.of(PLAN, plan), spec -> new Uploads(Source.of(DATA, data)), limits);
    }
}
