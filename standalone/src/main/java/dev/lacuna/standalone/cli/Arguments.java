package dev.lacuna.standalone.cli;

import java.nio.file.Path;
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
                .converters(text -> wholeNumber(text, least, most))
                .description(description)
                .build();
    }

    private static int wholeNumber(String text, int least, int most) {
        String problem = "'" + text + "' is not a whole number from " + least + " to " + most;
        int value;
        try {
            value = Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException(problem);
        }
        if (value < least || value > most) {
            throw new TypeConversionException(problem);
        }
        return value;
    }
}
