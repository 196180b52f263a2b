package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.broker.EmbeddedBroker;
import dev.lacuna.broker.SaslSsl;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A broker, PostgreSQL and any replicas of the services, all on loopback. Their logs go to target/service-logs. */
final class Deployment implements AutoCloseable {
    /** Not the default, so that a name which ignores the setting is found out. */
    private static final String PREFIX = "test.";

    /** Over all deployments, so that none overwrites the logs of another. */
    private static final AtomicInteger STARTED = new AtomicInteger();

    private final Path dir;
    private final String prefix;
    private final List<Service> services = new CopyOnWriteArrayList<>();
    private final Thread cleanUp = new Thread(() -> services.forEach(Service::kill));
    private final String bootstrapServers;
    private final int databasePort;
    private final SaslSsl security;
    private final Kafka kafka;
    private EmbeddedBroker broker;
    private EmbeddedPostgres postgres;

    Deployment(Path dir) throws IOException {
        this(dir, PREFIX);
    }

    Deployment(Path dir, String prefix) throws IOException {
        this(dir, prefix, null);
    }

    /** With a broker that speaks SASL_SSL only. */
    Deployment(Path dir, SaslSsl security) throws IOException {
        this(dir, PREFIX, security);
    }

    Deployment(Path dir, String prefix, SaslSsl security) throws IOException {
        this.prefix = prefix;
        this.dir = dir;
        this.security = security;
        CompletableFuture<EmbeddedBroker> starting = CompletableFuture.supplyAsync(() -> startBroker(0));
        postgres = startPostgres(0);
        databasePort = postgres.getPort();
        broker = starting.join();
        bootstrapServers = broker.bootstrapServers();
        kafka = connect(kafkaSettings());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Starts one more replica, without waiting for it. */
    Service add(String name, Map<String, String> settings) throws IOException {
        var environment = new HashMap<>(addresses());
        environment.put("LACUNA_KAFKA_TOPIC_PREFIX", prefix);
        environment.putAll(environment(kafkaSettings()));
        environment.putAll(settings);
        return start(name, environment);
    }

    /** As {@link #add}, with a container's settings alone, their addresses replaced by this deployment's. */
    Service addContainer(String name, Map<String, String> settings) throws IOException {
        assertThat(settings.keySet()).containsAll(addresses().keySet());
        var environment = new HashMap<>(settings);
        environment.putAll(addresses());
        return start(name, environment);
    }

    private Map<String, String> addresses() {
        return Map.of(
                "QUARKUS_HTTP_HOST",
                "127.0.0.1",
                "KAFKA_BOOTSTRAP_SERVERS",
                bootstrapServers,
                "LACUNA_DATABASE_URL",
                "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres",
                "LACUNA_DATABASE_USER",
                "postgres");
    }

    private Service start(String name, Map<String, String> environment) throws IOException {
        Path logs = Files.createDirectories(Path.of("target", "service-logs").toAbsolutePath());
        var service = new Service(
                name + "-service", environment, logs.resolve(STARTED.getAndIncrement() + "-" + name + ".log"));
        service.start();
        services.add(service);
        return service;
    }

    String bootstrapServers() {
        return bootstrapServers;
    }

    void remove(Service service) {
        service.kill();
        services.remove(service);
    }

    List<Service> services() {
        return services;
    }

    Kafka kafka() {
        return kafka;
    }

    /** Other clients than {@link #kafka}, for the caller to close. */
    Kafka connect(Map<String, String> settings) {
        return new Kafka(bootstrapServers, prefix, settings);
    }

    /** A Kafka client's settings as a service takes them. */
    static Map<String, String> environment(Map<String, String> kafkaSettings) {
        var environment = new HashMap<String, String>();
        kafkaSettings.forEach((name, value) ->
                environment.put("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return environment;
    }

    private Map<String, String> kafkaSettings() {
        return security == null ? Map.of() : security.clientSettings();
    }

    void stopBroker() {
        broker.close();
    }

    void startBroker() {
        broker = startBroker(URI.create("//" + bootstrapServers).getPort());
    }

    private EmbeddedBroker startBroker(int port) {
        Path log = dir.resolve("kafka");
        return security == null ? EmbeddedBroker.start(log, port) : EmbeddedBroker.start(log, port, security);
    }

    void stopDatabase() throws IOException {
        postgres.close();
    }

    void startDatabase() throws IOException {
        postgres = startPostgres(databasePort);
    }

    /** No run can succeed until this is closed, so a test need not race its run. */
    Connection holdResults() throws SQLException {
        Connection connection = postgres.getPostgresDatabase().getConnection();
        connection.setAutoCommit(false);
        try (var statement = connection.createStatement()) {
            statement.setQueryTimeout((int) Project.PATIENCE.toSeconds());
            statement.execute("lock table reporting.result_file in exclusive mode");
        }
        return connection;
    }

    void execute(String sql) throws SQLException {
        try (var connection = postgres.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    int count(String table) throws SQLException {
        try (var connection = postgres.getPostgresDatabase().getConnection();
                var statement = connection.createStatement();
                var rows = statement.executeQuery("select count(*) from " + table)) {
            rows.next();
            return rows.getInt(1);
        }
    }

    private EmbeddedPostgres startPostgres(int port) throws IOException {
        return EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                // The library's default would lose acknowledged commits when the server stops.
                .setServerConfig("synchronous_commit", "on")
                .setPort(port)
                .setDataDirectory(dir.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setPGStartupWait(Project.PATIENCE)
                .start();
    }

    @Override
    public void close() throws IOException {
        services.forEach(Service::kill);
        Runtime.getRuntime().removeShutdownHook(cleanUp);
        kafka.close();
        stopBroker();
        stopDatabase();
    }
}
