package dev.lacuna.io.intake;

import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.run.Study;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanReader;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.source.StoredBytes;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** An intake as stored bytes: a mark and a version, the plan's JSON, the warnings and the trial. */
public final class IntakeCodec {
    private static final int MARK = 0x4C434E41; // LCNA
    /** By version, from 1. They have one layout, and differ in the rules under which their runs were accepted. */
    private static final List<Edition> EDITIONS = List.of(Edition.FIRST, Edition.SECOND);

    private IntakeCodec() {}

    /** Equal intakes give equal bytes. */
    public static byte[] encode(Intake intake) {
        byte[] plan = PlanWriter.write(new PlanFile(intake.data(), intake.plan()));
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            out.writeInt(MARK);
            out.writeInt(EDITIONS.indexOf(intake.edition()) + 1);
            StoredBytes.writeBytes(out, plan);
            out.writeInt(intake.warnings().size());
            for (Warning warning : intake.warnings()) {
                StoredBytes.writeText(out, warning.code().name());
                StoredBytes.writeText(out, warning.message());
            }
            TrialCodec.write(out, intake.trial());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** @throws IllegalArgumentException if these are not the bytes of an intake that this version can read */
    public static Intake decode(byte[] bytes) {
        var in = ByteBuffer.wrap(bytes);
        try {
            if (in.getInt() != MARK) {
                throw new IllegalArgumentException("These bytes are not a stored trial");
            }
            int version = in.getInt();
            if (version < 1 || version > EDITIONS.size()) {
                throw new IllegalArgumentException("The stored trial has the unknown version " + version);
            }
            PlanFile plan = PlanReader.readStored(StoredBytes.readBytes(in));
            var warnings = new ArrayList<Warning>();
            for (int left = StoredBytes.readCount(in); left > 0; left--) {
                warnings.add(new Warning(Warning.Code.valueOf(StoredBytes.readText(in)), StoredBytes.readText(in)));
            }
            Edition edition = EDITIONS.get(version - 1);
            return new Intake(
                    plan.data(), Study.ofStored(plan.plan(), TrialCodec.read(in), edition), warnings, edition);
        } catch (BufferUnderflowException | RefusedException e) {
            throw new IllegalArgumentException("The stored trial is damaged, or is from a later version", e);
        }
    }
}
