package dev.lacuna.platform.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test of a subclass on an empty H2 and an empty PostgreSQL database. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
public abstract class StoreTest {
    @Parameter
    TestDatabase kind;

    protected Database database;

    @BeforeEach
    void createDatabase(@TempDir Path dir) throws SQLException {
        database = kind.create(dir);
    }

    @AfterEach
    void closeDatabase() {
        database.close();
    }

    protected int count(String table) {
        return database.get(transaction -> transaction.first("select count(*) from " + table, row -> row.getInt(1)))
                .orElseThrow();
    }

    /** What the work gives on several threads that start it together. */
    protected static <T> List<T> race(int threads, Callable<T> work) throws Exception {
        var pool = Executors.newFixedThreadPool(threads);
        var start = new CyclicBarrier(threads);
        Callable<T> runner = () -> {
            start.await();
            return work.call();
        };
        try {
            var results = new ArrayList<T>();
            for (var result : pool.invokeAll(Collections.nCopies(threads, runner))) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdown();
        }
    }
}
