package dev.lacuna.benchmarks;

import dev.lacuna.engine.linalg.Cholesky;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Whether our own Cholesky kernel pays: a sampler's step at order 7, when only the last three rows have changed. */
@State(Scope.Thread)
public class CholeskyBenchmark {
    private static final int N = 7;
    private static final int UNCHANGED = 4;

    private final double[][] rows = new double[N][N];
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj overwritten = new DMatrixRMaj(N, N);
    private final double[] solution = new double[N];
    private final Cholesky ours = new Cholesky(N);
    private final CholeskyDecompositionInner_DDRM library = new CholeskyDecompositionInner_DDRM(false);

    public CholeskyBenchmark() {
        for (int i = 0; i < N; i++) {
            Arrays.fill(rows[i], 1);
            rows[i][i] = 2 + i;
        }
        matrix = new DMatrixRMaj(rows);
        ours.factor(rows, N);
    }

    @Benchmark
    public double ours() {
        ours.factor(rows, UNCHANGED, N);
        Arrays.fill(solution, 1);
        ours.solveUpper(solution, N);
        return solution[0];
    }

    @Benchmark
    public double ejml() {
        overwritten.setTo(matrix);
        library.decompose(overwritten);
        Arrays.fill(solution, 1);
        TriangularSolver_DDRM.solveU(library.getT().data, solution, N);
        return solution[0];
    }

    static void run(Bench unused) {
        Table.faster("refactor and solve, order 7 (JMH)", seconds("ours"), "EJML", seconds("ejml"));
    }

    private static double seconds(String method) {
        var options = new OptionsBuilder()
                .include("CholeskyBenchmark." + method)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .verbosity(VerboseMode.SILENT);
        try {
            return 1
                    / new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }
}
