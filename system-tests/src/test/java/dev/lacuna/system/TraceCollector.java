package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Takes OTLP over HTTP on loopback. An export is kept as its bytes, in which protobuf leaves text readable. */
final class TraceCollector implements AutoCloseable {
    private final HttpServer server;
    private final List<String> exports = new CopyOnWriteArrayList<>();

    TraceCollector() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/traces", exchange -> {
            try (exchange) {
                exports.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
                exchange.sendResponseHeaders(200, -1);
            }
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/v1/traces";
    }

    boolean has(String trace, String service, String run) {
        String id = new String(HexFormat.of().parseHex(trace), ISO_8859_1);
        return exports.stream()
                .anyMatch(export -> export.contains(id) && export.contains(service) && export.contains(run));
    }

    String all() {
        return String.join("", exports);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
