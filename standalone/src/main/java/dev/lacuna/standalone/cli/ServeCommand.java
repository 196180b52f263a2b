package dev.lacuna.standalone.cli;

import dev.lacuna.standalone.serve.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Model.ArgSpec;

final class ServeCommand implements Command {
    private final ArgSpec port = port("--port", 8080, "HTTP");
    private final ArgSpec kafkaPort = port("--kafka-port", 9092, "Kafka");
    private final ArgSpec dir = Arguments.path("--dir", "DIR", "Where runs and events are kept (default: .lacuna).")
            .initialValue(Path.of(".lacuna"))
            .build();
    private final BooleanSupplier debug;

    ServeCommand(BooleanSupplier debug) {
        this.debug = debug;
    }

    @Override
    public String name() {
        return "serve";
    }

    @Override
    public String description() {
        return "Run the four services on loopback, with their own Kafka broker and database.";
    }

    @Override
    public List<String> examples() {
        return List.of("lacuna serve", "lacuna serve --port 8081 --kafka-port 0 --dir runs");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(port, kafkaPort, dir);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Server.run(new Server.Settings(port.getValue(), kafkaPort.getValue(), dir.getValue(), debug.getAsBoolean()));
    }

    private static ArgSpec port(String name, int byDefault, String protocol) {
        return Arguments.number(
                name,
                0,
                65_535,
                byDefault,
                "The " + protocol + " port; 0 for any free one (default: " + byDefault + ").");
    }
}
