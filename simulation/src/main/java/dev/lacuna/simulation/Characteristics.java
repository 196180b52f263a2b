package dev.lacuna.simulation;

import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.simulate.Measure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan performs under a design. */
public record Characteristics(List<Row> estimates, List<Test> tests, List<Count> counts, List<Leavers> dropout) {

    /**
     * One estimate at one size. All but the type I error are under the design.
     *
     * @param typeIError under the design with no effect of treatment
     */
    public record Row(
            int subjects,
            String scenario,
            CompleteAnalysis.Target quantity,
            Measure truth,
            Measure bias,
            Measure empiricalSe,
            Measure modelSe,
            Measure coverage,
            Measure power,
            Measure typeIError) {}

    /** How often one of the results' tests rejects: under the design, and with no effect of treatment. */
    public record Test(int subjects, String name, Measure rejection, Measure rejectionUnderNull) {}

    /** What became of the replicates of one size. The figures are over those analysed, converged or not. */
    public record Count(
            int subjects,
            boolean underNull,
            int analysed,
            int failed,
            int unconverged,
            @Nullable Failure firstFailure) {}

    /** The cause stays out of the files: of several, the services may meet another first. */
    public record Failure(int replicate, String cause) {}

    /** The share of an arm, or a sequence, that drops out. */
    public record Leavers(String arm, Measure share) {}
}
