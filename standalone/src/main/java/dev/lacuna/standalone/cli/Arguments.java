package dev.lacuna.standalone.cli;

import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.imputed.ImputedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The kinds of argument that commands share. */
final class Arguments {
    static final int MOST_THREADS = 4096;

    private Arguments() {}

    static PositionalParamSpec plan() {
        return PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel("PLAN")
                .type(Path.class)
                .description("The plan, in YAML or JSON.")
                .build();
    }

    static OptionSpec data() {
        return path("--data", "FILE", "Read this file instead of the plan's data.file.")
                .build();
    }

    static OptionSpec events() {
        return path("--events", "FILE", "Read this file instead of the plan's data.events.file.")
                .build();
    }

    static OptionSpec subjects() {
        return path("--subjects", "FILE", "Read this file instead of the plan's data.subjects.file.")
                .build();
    }

    static OptionSpec out() {
        return path("--out", "DIR", "Where the result files go (default: results).")
                .initialValue(Path.of("results"))
                .build();
    }

    static OptionSpec threads() {
        return number(
                "--threads",
                1,
                MOST_THREADS,
                Runtime.getRuntime().availableProcessors(),
                "Worker threads (default: one a core). They change no result.");
    }

    /** Its value is an {@link ImputedData.Format}, or null. */
    static OptionSpec imputed(String description, ImputedData.Format... offered) {
        var names = new ArrayList<String>();
        for (ImputedData.Format format : offered) {
            names.add(Spelling.of(format));
        }
        return OptionSpec.builder("--imputed")
                .paramLabel("FORMAT")
                .type(ImputedData.Format.class)
                .completionCandidates(names)
                .converters(new OneFormatOf(offered, names))
                .description(description)
                .build();
    }

    static OptionSpec.Builder path(String name, String label, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(Path.class).description(description);
    }

    static OptionSpec number(String name, int least, int most, int byDefault, String description) {
        return OptionSpec.builder(name)
                .paramLabel("N")
                .type(int.class)
                .initialValue(byDefault)
                .converters(new WholeNumber(least, most))
                .description(description)
                .build();
    }

    private record OneFormatOf(ImputedData.Format[] offered, List<String> names)
            implements ITypeConverter<ImputedData.Format> {
        @Override
        public ImputedData.Format convert(String text) {
            return Spelling.parse(offered, text)
                    .orElseThrow(() -> new TypeConversionException("'" + text
                            + "' is not a format of this command, which writes " + String.join(", ", names)));
        }
    }

    private record WholeNumber(int least, int most) implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
            if (value < least || value > most) {
                throw new TypeConversionException("'" + text + "' is not a whole number from " + least + " to " + most);
            }
            return value;
        }
    }
}
