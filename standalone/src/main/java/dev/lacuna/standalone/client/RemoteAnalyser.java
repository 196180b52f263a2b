package dev.lacuna.standalone.client;

import dev.lacuna.formats.simulation.Analyser;
import java.io.Closeable;
import java.io.IOException;

/** Has the services analyse a simulated trial as an ordinary run, which it then erases. */
public final class RemoteAnalyser implements Analyser {
    private final ServiceClient client;

    public RemoteAnalyser(ServiceClient client) {
        this.client = client;
    }

    @Override
    public byte[] analyse(byte[] plan, byte[] data) throws IOException, InterruptedException {
        String id = client.submit(new Multipart().file("plan", PLAN, plan).file("data", DATA, data), null, () -> {});
        try (Closeable run = () -> erase(id)) {
            client.await(id, (done, total) -> {});
            return client.report(id, "results.json");
        }
    }

    private void erase(String id) throws IOException {
        try {
            client.delete(id);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
