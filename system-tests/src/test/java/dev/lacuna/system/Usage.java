package dev.lacuna.system;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a cluster has used so far, of each resource that sizing it needs. */
record Usage(Map<String, Double> amounts) {
    static Usage of(Cluster cluster) throws IOException {
        var amounts = new LinkedHashMap<String, Double>();
        for (String part : List.of("ingest", "sampler", "imputation", "reporting", "broker", "database")) {
            amounts.put("CPU ms, " + part, 1000 * cluster.part(part).cpuSeconds());
        }
        try (var files = Files.walk(cluster.brokerDirectory())) {
            long bytes = files.filter(file -> file.toString().endsWith(".log"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
            amounts.put("kB in Kafka", (double) bytes / 1000);
        }
        DatabaseProcess database = cluster.database();
        amounts.put("kB of write-ahead log", (double) database.number("select pg_current_wal_lsn() - '0/0'") / 1000);
        amounts.put("kB of results and draws kept", (double) database.number("""
                select (select sum(pg_column_size(content)) from reporting.result_file)
                     + (select sum(pg_column_size(content)) from reporting.draws)""") / 1000);
        amounts.put("transactions that write", (double) database.number("select txid_current()"));
        return new Usage(amounts);
    }

    void printPerRun(Usage before, int runs) {
        System.out.println("\n| resource | per warm run |\n| --- | --- |");
        amounts.forEach((name, amount) ->
                System.out.printf(Locale.ROOT, "| %s | %.0f |%n", name, (amount - before.amounts.get(name)) / runs));
    }
}
