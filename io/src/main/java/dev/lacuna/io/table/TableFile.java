package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.Source;
import java.util.List;

/**
 * A file to be read as a table.
 *
 * @param wanted names that its header should have, by which the header is told from a title and one sheet from another
 */
public record TableFile(Source source, Dialect dialect, List<String> wanted, Limits limits) {

    RefusedException refusal(Fault fault) {
        return source.refusal(fault);
    }

    /** The refusal for a file that starts as this format does, but does not go on so. */
    RefusedException damaged(String format, String cause) {
        return refusal(Fault.of("The " + format + " is cut short or damaged: " + cause + ". Copy or export it again."));
    }

    void requireUnpackedWithinLimit(long bytes) {
        if (bytes > limits.get(Limit.UPLOAD_BYTES)) {
            throw refusal(Fault.of("The file is too large once unpacked. "
                    + limits.check(Limit.UPLOAD_BYTES, bytes).orElseThrow().message()));
        }
    }

    /** One of the dialect's keys, as a plan spells it. */
    String key(String name) {
        return dialect.section() + "." + name;
    }
}
