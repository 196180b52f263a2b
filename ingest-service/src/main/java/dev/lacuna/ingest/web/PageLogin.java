package dev.lacuna.ingest.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.lacuna.platform.access.AccessSettings;
import dev.lacuna.platform.events.EventJson;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Tells the web page where its user signs in, and lets it connect there. */
@Singleton
class PageLogin {
    private static final String POLICY = "Content-Security-Policy";
    private static final String CONNECT = "connect-src 'self'";

    /** Empty when authentication is off. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Login(
            @Nullable URI issuer,
            @Nullable String clientId,
            @Nullable String scope) {}

    void route(@Observes Router router, AccessSettings settings) {
        byte[] login = EventJson.write(settings.provider()
                .map(provider ->
                        new Login(provider.issuer(), provider.clientId().orElse(null), provider.scope()))
                .orElse(new Login(null, null, null)));
        router.get("/page/login.json")
                .handler(context -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                        .end(Buffer.buffer(login)));
        settings.provider().ifPresent(provider -> allowConnections(router, provider.issuer()));
    }

    private static void allowConnections(Router router, URI issuer) {
        String widened = CONNECT + " " + issuer.getScheme() + "://" + issuer.getRawAuthority();
        router.get().order(Integer.MIN_VALUE).handler(context -> {
            context.addHeadersEndHandler(end -> {
                MultiMap headers = context.response().headers();
                String policy = headers.get(POLICY);
                if (policy != null) {
                    headers.set(POLICY, policy.replace(CONNECT + ";", widened + ";"));
                }
            });
            context.next();
        });
    }
}
