package dev.lacuna.io.intake;

import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Layout;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.data.LayoutCodec;
import dev.lacuna.io.plan.TableShapes;
import dev.lacuna.io.source.StoredBytes;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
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

    private static final List<LayoutCodec> LAYOUTS =
            TableShapes.ALL.stream().flatMap(shape -> shape.codec().stream()).toList();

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
        StoredBytes.writeTexts(out, trial.subjects());
        StoredBytes.writeTexts(out, trial.visits());
        StoredBytes.writeText(out, trial.arms().name());
        StoredBytes.writeTexts(out, trial.arms().levels());
        StoredBytes.writeInts(out, trial.arms().ofSubject());
        StoredBytes.writeInts(out, trial.arms().reference());
        StoredBytes.writeText(out, trial.outcome().name());
        for (double[] subject : trial.grid().values()) {
            StoredBytes.writeDoubles(out, subject);
        }
        writeCovariates(out, trial.covariates());
        if (trial.events() != null) {
            out.writeByte(EVENTS);
            writeEvents(out, trial.events());
        }
        if (trial.grid() instanceof Categorical) {
            out.writeByte(LEVELS);
            StoredBytes.writeTexts(out, trial.grid().levels());
        }
        for (LayoutCodec codec : LAYOUTS) {
            if (codec.writes(trial.layout())) {
                out.writeByte(codec.tag());
                codec.write(out, trial.layout());
            }
        }
    }

    /** Reads to the end of the buffer. */
    static Trial read(ByteBuffer in) {
        List<String> subjects = StoredBytes.readTexts(in);
        List<String> visits = StoredBytes.readTexts(in);
        int n = subjects.size();
        String armName = StoredBytes.readText(in);
        List<String> levels = StoredBytes.readTexts(in);
        var arms = new Arms(armName, levels, StoredBytes.readInts(in, n), StoredBytes.readInts(in, levels.size()));
        String outcomeName = StoredBytes.readText(in);
        double[][] values = new double[n][];
        for (int i = 0; i < n; i++) {
            values[i] = StoredBytes.readDoubles(in, visits.size());
        }
        List<Covariate> covariates = readCovariates(in, n);
        List<IntercurrentEvent> events = null;
        List<String> outcomeLevels = List.of();
        Layout layout = Layout.PARALLEL;
        while (in.hasRemaining()) {
            byte tag = in.get();
            switch (tag) {
                case EVENTS -> events = readEvents(in);
                case LEVELS -> outcomeLevels = StoredBytes.readTexts(in);
                default -> layout = codec(tag).read(in, n);
            }
        }
        return new Trial(
                subjects, visits, arms, OutcomeGrid.of(outcomeName, values, outcomeLevels), covariates, events, layout);
    }

    private static LayoutCodec codec(byte tag) {
        return LAYOUTS.stream()
                .filter(codec -> codec.tag() == tag)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown part of a stored trial"));
    }

    private static void writeCovariates(DataOutputStream out, List<Covariate> covariates) throws IOException {
        out.writeInt(covariates.size());
        for (Covariate covariate : covariates) {
            StoredBytes.writeText(out, covariate.name());
            if (covariate instanceof Covariate.Factor factor) {
                out.writeByte(FACTOR);
                StoredBytes.writeTexts(out, factor.levels());
                StoredBytes.writeInts(out, factor.codes());
            } else if (covariate instanceof Covariate.Varying varying) {
                out.writeByte(VARYING);
                writeCovariates(out, varying.byVisit());
            } else {
                out.writeByte(NUMERIC);
                StoredBytes.writeDoubles(out, ((Covariate.Numeric) covariate).values());
            }
        }
    }

    private static List<Covariate> readCovariates(ByteBuffer in, int n) {
        var covariates = new ArrayList<Covariate>();
        for (int left = StoredBytes.readCount(in); left > 0; left--) {
            String name = StoredBytes.readText(in);
            covariates.add(
                    switch (in.get()) {
                        case NUMERIC -> new Covariate.Numeric(name, StoredBytes.readDoubles(in, n));
                        case FACTOR ->
                            new Covariate.Factor(name, StoredBytes.readTexts(in), StoredBytes.readInts(in, n));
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
            StoredBytes.writeText(out, event.strategy() == null ? "" : event.strategy());
            StoredBytes.writeText(out, event.reason() == null ? "" : event.reason());
        }
    }

    private static String knownStrategy(String name) {
        return Vocabulary.ALL
                .strategies()
                .parse(name)
                .orElseThrow(() -> new IllegalArgumentException("Unknown strategy in a stored trial"));
    }

    private static List<IntercurrentEvent> readEvents(ByteBuffer in) {
        var events = new ArrayList<IntercurrentEvent>();
        for (int left = StoredBytes.readCount(in); left > 0; left--) {
            int subject = in.getInt();
            int visit = in.getInt();
            String strategy = StoredBytes.readText(in);
            String reason = StoredBytes.readText(in);
            events.add(new IntercurrentEvent(
                    subject,
                    visit,
                    strategy.isEmpty() ? null : knownStrategy(strategy),
                    reason.isEmpty() ? null : reason));
        }
        return events;
    }
}
