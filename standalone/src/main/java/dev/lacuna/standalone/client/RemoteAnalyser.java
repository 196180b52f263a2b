package dev.lacuna.standalone.client;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.text.Faults;
import dev.lacuna.simulation.Analyser;
import java.io.Closeable;
import java.io.IOException;

/** Has the services analyse a simulated trial as an ordinary run, which it then erases. */
public final class RemoteAnalyser implements Analyser {
    private final ServiceClient client;
    private final Limits limits;

    /** @param limits those of a local run */
    public RemoteAnalyser(ServiceClient client, Limits limits) {
        this.limits = limits;
        this.client = client;
    }

    @Override
    public byte[] analyse(byte[] plan, byte[] data) throws IOException, InterruptedException {
        String id = submit(plan, data);
        try (Closeable run = () -> erase(id)) {
            client.await(id, (done, total) -> {});
            return client.report(id, "results.json");
        }
    }

    private String submit(byte[] plan, byte[] data) throws IOException, InterruptedException {
        try {
            return client.submit(new Multipart().file("plan", PLAN, plan).file("data", DATA, data), null, () -> {});
        } catch (RefusedException refused) {
            // Only a trial that is refused here too counts as failed. Lower limits there must not change the figures.
            Analyser.read(plan, data, limits);
            throw new IOException(
                    "The services refuse a trial that is accepted here.\n" + Faults.render(refused.faults()));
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
