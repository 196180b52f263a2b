package dev.lacuna.platform.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    private final AtomicInteger tries = new AtomicInteger();

    @Test
    void anOutageIsWaitedOut() {
        Outages.waitOut("Work", () -> false, () -> {
            switch (tries.incrementAndGet()) {
                case 1 -> throw new IllegalStateException(new SQLException("Shutting down", "57P01"));
                case 2 -> throw new TimeoutException();
                default -> {}
            }
        });
        assertThat(tries).hasValue(3);
    }

    @Test
    void aFailureIsNotRepeated() {
        assertThatThrownBy(() -> Outages.waitOut("Work", () -> false, () -> failWith(new RecordTooLargeException())))
                .isInstanceOf(RecordTooLargeException.class);
        assertThat(tries).hasValue(1);
    }

    @Test
    void stoppingEndsTheWait() {
        assertThatThrownBy(
                        () -> Outages.waitOut("Work", () -> tries.get() == 2, () -> failWith(new TimeoutException())))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aLoggedErrorHasItsClassesAndPlacesButNoMessage() {
        var error = new IllegalStateException("Subject 1503", new SQLException("Subject 1503", "22001"));
        error.addSuppressed(new IllegalArgumentException("Subject 1503"));
        var log = new StringWriter();

        Causes.redacted(error).printStackTrace(new PrintWriter(log));

        assertThat(log + Causes.names(error))
                .contains("IllegalStateException", "SQLException (SQL state 22001)", "ErrorsTest.java")
                .doesNotContain("Subject");
    }

    private void failWith(RuntimeException error) {
        tries.incrementAndGet();
        throw error;
    }
}
