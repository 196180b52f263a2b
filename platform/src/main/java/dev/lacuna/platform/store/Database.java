package dev.lacuna.platform.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.lacuna.platform.errors.Outages;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;

/** H2 or PostgreSQL, as the URL says. All SQL in the services is of the kind that both accept. */
public final class Database implements AutoCloseable {
    /** Serialization failure and deadlock, and a key that a concurrent transaction has added or removed. */
    private static final Set<String> RACES = Set.of("40001", "40P01", "23503", "23505", "23506");

    private static final int TRIES = 5;
    private static final int CONNECTION_WAIT_MILLIS = 3000;

    private final HikariDataSource pool = new HikariDataSource();

    /** Connects on first use. */
    public Database(String url, @Nullable String user, @Nullable String password, int connections) {
        pool.setPoolName("lacuna");
        pool.setJdbcUrl(url);
        pool.setUsername(user);
        pool.setPassword(password);
        pool.setMaximumPoolSize(connections);
        pool.setMinimumIdle(1);
        pool.setAutoCommit(false);
        pool.setInitializationFailTimeout(-1);
        pool.setConnectionTimeout(CONNECTION_WAIT_MILLIS);
        pool.setValidationTimeout(CONNECTION_WAIT_MILLIS / 2);
    }

    /** WRITE_DELAY=0 makes a commit survive kill -9. No trace file is kept, as it would quote the data. */
    public static String h2Url(Path dataDirectory) {
        return "jdbc:h2:file:" + dataDirectory.toAbsolutePath().resolve("db").resolve("lacuna")
                + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;DB_CLOSE_ON_EXIT=FALSE"
                + ";WRITE_DELAY=0;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0";
    }

    /**
     * Brings a schema up to date from the scripts in {@code db/<schema>}, waiting for the database if need be.
     *
     * @throws IllegalStateException if a later Lacuna has migrated it further
     */
    public void migrate(String schema) {
        Outages.waitOutAtStart("Migrating the " + schema + " schema", () -> {
            Flyway flyway = Flyway.configure()
                    .dataSource(pool)
                    .schemas(schema)
                    .locations("classpath:db/" + schema)
                    .failOnMissingLocations(true)
                    .load();
            flyway.migrate();
            for (MigrationInfo applied : flyway.info().applied()) {
                if (applied.getState() == MigrationState.FUTURE_SUCCESS) {
                    throw new IllegalStateException("The database's " + schema + " schema has version "
                            + applied.getVersion() + ", from a later Lacuna. Use that Lacuna, or another database.");
                }
            }
        });
    }

    /** Does the work in one transaction, and again if it loses a race with another. */
    public <T> T get(Function<Transaction, T> work) {
        for (int tries = 1; ; tries++) {
            try {
                return attempt(work);
            } catch (StoreException e) {
                if (tries == TRIES || !RACES.contains(e.sqlState())) {
                    throw e;
                }
            }
        }
    }

    /** As {@link #get}, for work with no result. */
    public void run(Consumer<Transaction> work) {
        get(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    private <T> T attempt(Function<Transaction, T> work) {
        Transaction transaction;
        T result;
        // The pool rolls back whatever is not committed.
        try (Connection connection = pool.getConnection()) {
            transaction = new Transaction(connection);
            result = work.apply(transaction);
            connection.commit();
        } catch (SQLException e) {
            throw new StoreException(e);
        }
        transaction.committed();
        return result;
    }

    @Override
    public void close() {
        pool.close();
    }
}
