package dev.lacuna.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter err = new StringWriter();
    private final Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false);

    @Test
    void linesComeAtMostEveryTwoSecondsAndOnlyWhenProgressGrows() {
        var seconds = LongStream.of(0, 1, 2, 3, 9, 10).iterator();
        var progress = new ProgressLines("Analysing", terminal, () -> seconds.nextLong() * 1_000_000_000L);
        for (int done : new int[] {1, 2, 3, 2, 8}) {
            progress.update(done, 8);
        }
        assertThat(err.toString().lines()).containsExactly("Analysing: 25% done", "Analysing: 100% done");
    }

    @Test
    void theBarRedrawsOneLineAndLeavesItBlank() {
        var bar = new ProgressBar("Analysing", terminal);
        bar.update(1, 4);
        bar.draw(65);
        bar.close();
        bar.draw(66);
        String line = "Analysing [#####...............] 25% 1:05";
        assertThat(err).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void aBarThatWasNeverDrawnWritesNothing() {
        try (var bar = new ProgressBar("Analysing", terminal)) {
            bar.update(4, 4);
        }
        assertThat(err.toString()).isEmpty();
    }
}
