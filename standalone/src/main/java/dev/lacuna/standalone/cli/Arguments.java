package dev.lacuna.standalone.cli;

import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The kinds of argument that commands share. */
final class Arguments {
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

    static OptionSpec out() {
        return path("--out", "DIR", "Where the result files go (default: results).")
                .initialValue(Path.of("results"))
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
