package dev.lacuna.platform.access;

import dev.lacuna.platform.events.EventJson;
import dev.lacuna.platform.http.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Without authentication, any web page in a user's browser could reach a service on loopback: by a request from its own
 * origin, or by pointing its own name at 127.0.0.1. The first shows in Origin and the second in Host.
 */
@Singleton
class HostGuard {
    private static final int BEFORE_OTHER_FILTERS = 1000;
    private static final Problem FOREIGN = Problem.of(
            Response.Status.FORBIDDEN,
            "The request's Host or Origin is not this service's. If it should be, add its name to"
                    + " lacuna.auth.allowed-hosts.");

    private final AccessSettings settings;

    HostGuard(AccessSettings settings) {
        this.settings = settings;
    }

    void register(@Observes Filters filters) {
        if (settings.provider().isEmpty()) {
            filters.register(this::guard, BEFORE_OTHER_FILTERS);
        }
    }

    private void guard(RoutingContext context) {
        HostAndPort named = context.request().authority();
        String authority = named == null ? "" : named.host() + (named.port() < 0 ? "" : ":" + named.port());
        if (admits(context.normalizedPath(), authority, context.request().getHeader(HttpHeaders.ORIGIN))) {
            context.next();
            return;
        }
        context.request().resume();
        context.response()
                .setStatusCode(FOREIGN.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                .end(Buffer.buffer(EventJson.write(FOREIGN)));
    }

    boolean admits(String path, String authority, @Nullable String origin) {
        // Probes and scrapes name a pod by its address, which is not known in advance.
        if (settings.open() && path.matches("/q/(health(/\\w+)?|metrics)")) {
            return true;
        }
        if (!Loopback.isNamedBy(withoutPort(authority)) && !isListed(authority)) {
            return false;
        }
        if (origin == null) {
            return true;
        }
        // Another port on loopback is another program.
        String from = origin.replaceFirst("^https?://", "");
        return from.equalsIgnoreCase(authority) || isListed(from);
    }

    private boolean isListed(String authority) {
        String name = authority.toLowerCase(Locale.ROOT);
        return settings.allowedHosts().contains(name) || settings.allowedHosts().contains(withoutPort(name));
    }

    private static String withoutPort(String authority) {
        return authority.replaceFirst(":[0-9]+$", "");
    }
}
