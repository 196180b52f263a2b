package dev.lacuna.platform.access;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

/** Reads the settings before anything else starts, so that unsafe ones stop a service before it listens. */
@Singleton
class AccessStartup {

    @Produces
    @Singleton
    @Startup(0)
    AccessSettings settings(Config config) {
        return AccessSettings.read(config);
    }
}
