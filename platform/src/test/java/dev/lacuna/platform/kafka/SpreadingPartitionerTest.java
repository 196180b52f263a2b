package dev.lacuna.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.platform.events.ModelRequest;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadingPartitionerTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6, 7, 12, 100})
    void aRunUsesEveryPartitionBeforeAnyTwice(int partitions) {
        assertThat(partitionsOf(new UUID(1, 2), partitions, partitions))
                .doesNotHaveDuplicates()
                .allMatch(partition -> partition >= 0 && partition < partitions);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 12, 100})
    void twoReplicasGetTwoOfFourTasksEach(int partitions) {
        for (int run = 0; run < 500; run++) {
            List<Integer> chosen = partitionsOf(new UUID(0, run), 4, partitions);
            assertThat(chosen).filteredOn(partition -> partition % 2 == 0).hasSize(2);
            assertThat(chosen)
                    .filteredOn(partition -> partition < partitions / 2)
                    .hasSize(2);
        }
    }

    @Test
    void aReportGoesWhereKafkaWouldPutItsKey() {
        for (int study = 0; study < 20; study++) {
            byte[] key = ("study/" + study).getBytes(UTF_8);
            assertThat(SpreadingPartitioner.partition("lacuna.reports", key, 6))
                    .isEqualTo(BuiltInPartitioner.partitionForKey(key, 6));
        }
    }

    private static List<Integer> partitionsOf(UUID run, int tasks, int partitions) {
        return IntStream.range(0, tasks)
                .mapToObj(task -> new ModelRequest(run, 0, task).toEvent().key())
                .map(key -> SpreadingPartitioner.partition("lacuna.model-requests", key, partitions))
                .toList();
    }
}
