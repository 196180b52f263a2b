package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Measures and pins a running service, with the JDK's jcmd and Linux's taskset. */
final class Processes {
    private Processes() {}

    /** The histogram follows a full collection, and ends with its total bytes. */
    static double liveMegabytes(Service service) {
        return Double.parseDouble(lastWord(Project.tool("jcmd"), pid(service), "GC.class_histogram")) / 1e6;
    }

    static int[] allowedCores() {
        String mask =
                lastWord("taskset", "-p", String.valueOf(ProcessHandle.current().pid()));
        var cores = new BigInteger(mask.replace(",", ""), 16);
        return IntStream.range(0, cores.bitLength()).filter(cores::testBit).toArray();
    }

    /** It fails if one of the service's threads ends meanwhile, so it is repeated. */
    static void pin(Service service, int core) {
        Project.await("taskset")
                .untilAsserted(() -> lastWord("taskset", "-a", "-c", "-p", String.valueOf(core), pid(service)));
    }

    private static String pid(Service service) {
        return String.valueOf(service.processes().get(0).pid());
    }

    private static String lastWord(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output.substring(output.lastIndexOf(' ') + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
