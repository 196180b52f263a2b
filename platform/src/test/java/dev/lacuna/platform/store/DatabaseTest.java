package dev.lacuna.platform.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @Test
    @Timeout(60)
    void aDamagedFileIsNoOutage(@TempDir Path dir) throws IOException {
        Files.writeString(Files.createDirectory(dir.resolve("db")).resolve("lacuna.mv.db"), "damaged".repeat(2000));

        try (var database = new Database(Database.h2Url(dir), null, null, 1)) {
            assertThatThrownBy(() -> database.migrate(TrialStore.SCHEMA)).hasStackTraceContaining("File corrupted");
        }
    }

    @Test
    void theSchemaOfALaterVersionIsRefused(@TempDir Path dir) {
        try (var database = new Database(Database.h2Url(dir), null, null, 2)) {
            database.migrate(TrialStore.SCHEMA);
            database.run(transaction -> transaction.update("""
                    insert into trials.flyway_schema_history
                        (installed_rank, version, description, type, script, installed_by, execution_time, success)
                    values (99, '99', 'later', 'SQL', 'V99__later.sql', 'test', 0, true)"""));

            assertThatThrownBy(() -> database.migrate(TrialStore.SCHEMA))
                    .hasMessageContaining("trials schema has version 99");
        }
    }
}
