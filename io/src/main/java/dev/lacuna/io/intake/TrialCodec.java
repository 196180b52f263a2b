package dev.lacuna.io.intake;

import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Crossover;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * The canonical bytes of a trial. They define {@code dataSha256}, so a given trial's bytes must never change: what only
 * some trials have goes at the end, after a tag.
 */
final class TrialCodec {
    private static final byte NUMERIC = 0;
    private static final byte FACTOR = 1;
    private static final byte VARYING = 2;

    private static final byte EVENTS = 1;
    private static final byte LEVELS = 2;
    private static final byte CROSSOVER = 3;

    private TrialCodec() {}

    static String sha256(Trial trial) {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            var sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
            try (var out = new DataOutputStream(new BufferedOutputStream(sink))) {
                write(out, trial);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static void write(DataOutputStream out, Trial trial) throws IOException {
        writeTexts(out, trial.subjects());
        writeTexts(out, trial.visits());
        writeText(out, trial.arms().name());
        writeTexts(out, trial.arms().levels());
        writeInts(out, trial.arms().ofSubject());
        writeInts(out, trial.arms().reference());
        writeText(out, trial.outcome().name());
        for (double[] subject : trial.grid().values()) {
            writeDoubles(out, subject);
        }
        writeCovariates(out, trial.covariates());
        if (trial.events() != null) {
            out.writeByte(EVENTS);
            writeEvents(out, trial.events());
        }
        if (trial.grid() instanceof Categorical) {
            out.writeByte(LEVELS);
            writeTexts(out, trial.grid().levels());
        }
        if (trial.crossover() != null) {
            out.writeByte(CROSSOVER);
            writeCrossover(out, trial.crossover());
        }
    }

    /** Reads to the end of the buffer. */
    static Trial read(ByteBuffer in) {
        List<String> subjects = readTexts(in);
        List<String> visits = readTexts(in);
        int n = subjects.size();
        String armName = readText(in);
        List<String> levels = readTexts(in);
        var arms = new Arms(armName, levels, readInts(in, n), readInts(in, levels.size()));
        String outcomeName = readText(in);
        double[][] values = new double[n][];
        for (int i = 0; i < n; i++) {
            values[i] = readDoubles(in, visits.size());
        }
        List<Covariate> covariates = readCovariates(in, n);
        List<IntercurrentEvent> events = null;
        List<String> outcomeLevels = List.of();
        Crossover crossover = null;
        while (in.hasRemaining()) {
            switch (in.get()) {
                case EVENTS -> events = readEvents(in);
                case LEVELS -> outcomeLevels = readTexts(in);
                case CROSSOVER -> crossover = readCrossover(in, n);
                default -> throw new IllegalArgumentException("Unknown part of a stored trial");
            }
        }
        return new Trial(
                subjects,
                visits,
                arms,
                OutcomeGrid.of(outcomeName, values, outcomeLevels),
                covariates,
                events,
                crossover);
    }

    private static void writeCrossover(DataOutputStream out, Crossover crossover) throws IOException {
        for (Crossover.Levels levels : List.of(crossover.periods(), crossover.measures(), crossover.treatments())) {
            writeText(out, levels.column());
            writeTexts(out, levels.labels());
        }
        for (int[] subject : crossover.given()) {
            writeInts(out, subject);
        }
    }

    private static Crossover readCrossover(ByteBuffer in, int n) {
        var periods = new Crossover.Levels(readText(in), readTexts(in));
        var measures = new Crossover.Levels(readText(in), readTexts(in));
        var treatments = new Crossover.Levels(readText(in), readTexts(in));
        int[][] given = new int[n][];
        for (int i = 0; i < n; i++) {
            given[i] = readInts(in, periods.count());
        }
        return new Crossover(periods, measures, treatments, given);
    }

    private static void writeCovariates(DataOutputStream out, List<Covariate> covariates) throws IOException {
        out.writeInt(covariates.size());
        for (Covariate covariate : covariates) {
            writeText(out, covariate.name());
            if (covariate instanceof Covariate.Factor factor) {
                out.writeByte(FACTOR);
                writeTexts(out, factor.levels());
                writeInts(out, factor.codes());
            } else if (covariate instanceof Covariate.Varying varying) {
                out.writeByte(VARYING);
                writeCovariates(out, varying.byVisit());
            } else {
                out.writeByte(NUMERIC);
                writeDoubles(out, ((Covariate.Numeric) covariate).values());
            }
        }
    }

    private static List<Covariate> readCovariates(ByteBuffer in, int n) {
        var covariates = new ArrayList<Covariate>();
        for (int left = readCount(in); left > 0; left--) {
            String name = readText(in);
            covariates.add(
                    switch (in.get()) {
                        case NUMERIC -> new Covariate.Numeric(name, readDoubles(in, n));
                        case FACTOR -> new Covariate.Factor(name, readTexts(in), readInts(in, n));
                        case VARYING -> new Covariate.Varying(name, readCovariates(in, n));
                        default -> throw new IllegalArgumentException("Unknown kind of covariate in a stored trial");
                    });
        }
        return covariates;
    }

    /** Empty text stands for no strategy, or no reason. */
    private static void writeEvents(DataOutputStream out, List<IntercurrentEvent> events) throws IOException {
        out.writeInt(events.size());
        for (IntercurrentEvent event : events) {
            out.writeInt(event.subject());
            out.writeInt(event.visit());
            writeText(out, event.strategy() == null ? "" : event.strategy().name());
            writeText(out, event.reason() == null ? "" : event.reason());
        }
    }

    private static List<IntercurrentEvent> readEvents(ByteBuffer in) {
        var events = new ArrayList<IntercurrentEvent>();
        for (int left = readCount(in); left > 0; left--) {
            int subject = in.getInt();
            int visit = in.getInt();
            String strategy = readText(in);
            String reason = readText(in);
            events.add(new IntercurrentEvent(
                    subject,
                    visit,
                    strategy.isEmpty() ? null : Strategy.valueOf(strategy),
                    reason.isEmpty() ? null : reason));
        }
        return events;
    }

    static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A count of things still to come, checked before anything is allocated for them. */
    static int readCount(ByteBuffer in) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[readCount(in)];
        in.get(bytes);
        return bytes;
    }

    static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(out, text);
        }
    }

    private static void writeInts(DataOutputStream out, int[] values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }

    private static void writeDoubles(DataOutputStream out, double[] values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private static List<String> readTexts(ByteBuffer in) {
        var texts = new ArrayList<String>();
        for (int left = readCount(in); left > 0; left--) {
            texts.add(readText(in));
        }
        return texts;
    }

    private static int[] readInts(ByteBuffer in, int count) {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.getInt();
        }
        return values;
    }

    private static double[] readDoubles(ByteBuffer in, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.getDouble();
        }
        return values;
    }
}
