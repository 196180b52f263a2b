package dev.lacuna.platform.errors;

import io.quarkus.runtime.ApplicationLifecycleManager;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;

/** An outage is the database or the broker being away or overloaded. It is waited out, and fails no run. */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    private static final long FIRST_PAUSE_MILLIS = 50;
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    private Outages() {}

    public static boolean caused(Throwable error) {
        return Causes.of(error).stream()
                .anyMatch(cause -> cause instanceof RetriableException
                        || cause instanceof SQLTransientException
                        || cause instanceof SQLRecoverableException
                        || (cause instanceof SQLException sql && passes(String.valueOf(sql.getSQLState()))));
    }

    /** Connection lost, read-only after a failover, conflict, out of resources, lock time-out, shutting down. */
    private static boolean passes(String sqlState) {
        return Stream.of("08", "25006", "40", "53", "55P03", "57").anyMatch(sqlState::startsWith);
    }

    /**
     * Repeats idempotent work until no outage interrupts it.
     *
     * @throws CancellationException if it is time to stop first
     */
    public static void waitOut(String what, BooleanSupplier stopping, Runnable work) {
        waitOut(what, Outages::caused, stopping, work);
    }

    /**
     * Repeats work that a service needs to start, until the process is told to stop. The pool calls every failure to
     * connect transient, so the driver's own error decides: a damaged file or a wrong password is thrown.
     */
    public static void waitOutAtStart(String what, Runnable work) {
        // Quarkus sends no shutdown event to a service that has not started.
        waitOut(what, error -> caused(driverError(error)), ApplicationLifecycleManager::isVmShuttingDown, work);
    }

    private static Throwable driverError(Throwable error) {
        return Causes.of(error).stream().filter(SQLException.class::isInstance).reduce(error, (outer, inner) -> inner);
    }

    private static void waitOut(String what, Predicate<Throwable> isOutage, BooleanSupplier stopping, Runnable work) {
        for (long pause = FIRST_PAUSE_MILLIS; !stopping.getAsBoolean(); pause *= 2) {
            try {
                work.run();
                return;
            } catch (RuntimeException e) {
                if (!isOutage.test(e)) {
                    throw e;
                }
                LOG.warnf("%s waits for the database or the broker: %s", what, Causes.names(e));
            }
            pause = Math.min(pause, LONGEST_PAUSE_MILLIS);
            sleep(pause);
        }
        throw new CancellationException(what + " was told to stop.");
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
