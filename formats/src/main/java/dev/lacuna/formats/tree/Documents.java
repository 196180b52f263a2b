package dev.lacuna.formats.tree;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.formats.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Parses a file that may be YAML or JSON. */
public final class Documents {
    private Documents() {}

    /** @throws RefusedException if it is neither, or is beyond the limits of a plan */
    public static Node read(Source source, Limits limits) {
        String text = decode(source, limits);
        try {
            return text.stripLeading().startsWith("{") ? jsonOrFlowYaml(text, limits) : YamlTree.parse(text, limits);
        } catch (RefusedException refused) {
            throw source.refusal(refused.faults().get(0));
        }
    }

    /** JSON is not quite YAML: it allows tabs, and other escapes. */
    private static Node jsonOrFlowYaml(String text, Limits limits) {
        try {
            return JsonTree.parse(text, limits);
        } catch (RefusedException notJson) {
            try {
                return YamlTree.parse(text, limits);
            } catch (RefusedException notYaml) {
                throw text.stripLeading().substring(1).stripLeading().startsWith("\"") ? notJson : notYaml;
            }
        }
    }

    private static String decode(Source source, Limits limits) {
        try (InputStream in = source.open(Limit.PLAN_BYTES, limits)) {
            byte[] bytes = in.readAllBytes();
            boolean marked16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
            Charset charset = marked16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw source.refusal(Fault.of("The file is not UTF-8 text. Save it as UTF-8."));
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    static RefusedException refusal(String message, int line) {
        return new RefusedException(List.of(Fault.of(message).atRow(line)));
    }

    static void requireWithin(Limits limits, Limit limit, long count, int line) {
        Optional<Fault> beyond = limits.check(limit, count);
        if (beyond.isPresent()) {
            throw refusal(beyond.get().message(), line);
        }
    }
}
