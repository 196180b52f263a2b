package dev.lacuna.io.imputed;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.CompletedData;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.run.Task;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.intake.Intake;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rebuilds the completed data sets from their draws, and writes them stacked. Memory does not grow with their count. */
public final class ImputedData {
    static final String NAME = "IMPUTED";
    static final String LABEL = "Completed data sets";

    /** CSV, SAS transport version 5, or CDISC Dataset-JSON 1.1. */
    public enum Format {
        CSV,
        XPT,
        JSON;

        public String fileName() {
            return "imputed." + Spelling.of(this);
        }

        private Encoding encoding(List<OutputColumn> columns) {
            return switch (this) {
                case CSV -> new CsvEncoding(columns);
                case XPT -> new XptEncoding(columns);
                case JSON -> new JsonEncoding(columns);
            };
        }
    }

    /** Gives the batches that sampling a task gave. */
    @FunctionalInterface
    public interface Draws {
        void forTask(int task, Consumer<Batch> inOrder);
    }

    private final Intake intake;
    private final Format format;
    private final OutputStream out;
    private final long rows;

    /** Made at the first data set, which brings the outcome's categories. */
    private @Nullable RowWriter writer;

    private ImputedData(Intake intake, int imputations, Format format, OutputStream out) {
        this.intake = intake;
        this.format = format;
        this.out = out;
        rows = (long) intake.study().completedDataSets(imputations)
                * intake.plan().scenarios().size()
                * intake.trial().subjectCount()
                * intake.trial().visitCount();
    }

    /** @throws RefusedException if the plan makes no completed data sets, or the format cannot hold the trial */
    public static void check(Intake intake, Format format) {
        intake.study().whyNoCompletedData().ifPresent(reason -> {
            throw new RefusedException(List.of(Fault.of(reason)));
        });
        Encoding unused =
                format.encoding(OutputColumns.of(intake, intake.trial().grid().levels()));
    }

    /**
     * Writes the whole file and flushes {@code out}, which is left open and needs no buffer.
     *
     * @param imputations as the results' fit gives it
     * @throws RefusedException as {@link #check} does, before any byte is written
     * @throws IOException also if {@code draws} gave too few or too many
     */
    public static void write(Intake intake, int imputations, Format format, Draws draws, OutputStream out)
            throws IOException {
        check(intake, format);
        var file = new ImputedData(intake, imputations, format, out);
        Study study = intake.study();
        try {
            for (Task task : study.tasksOfCompletedData(imputations)) {
                draws.forTask(task.number(), batch -> study.complete(batch, file::add));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        file.finish();
    }

    private void add(CompletedData data) {
        try {
            if (writer == null) {
                List<OutputColumn> columns = OutputColumns.of(intake, data.categories());
                writer = new RowWriter(intake.trial(), columns, format.encoding(columns), rows, out);
            }
            writer.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void finish() throws IOException {
        if (writer == null || writer.rows() != rows) {
            throw new IOException("The draws gave " + (writer == null ? 0 : writer.rows())
                    + " rows of completed data, not " + rows + ".");
        }
        writer.finish();
    }
}
