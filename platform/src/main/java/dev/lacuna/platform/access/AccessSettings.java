package dev.lacuna.platform.access;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.Config;

/**
 * The {@code lacuna.auth.*} settings.
 *
 * @param provider present when authentication is on
 * @param open whether a service without authentication may listen beyond loopback
 * @param allowedHosts in lower case
 */
public record AccessSettings(Optional<Provider> provider, boolean open, Set<String> allowedHosts) {
    private static final String PREFIX = "lacuna.auth.";

    /** The OIDC provider, and what its tokens must say. The client and the scope are the web page's. */
    public record Provider(
            URI issuer,
            String audience,
            String groupsClaim,
            Optional<String> auditorGroup,
            Optional<String> clientId,
            String scope) {}

    /** @throws IllegalStateException naming the setting, if these would leave a service open by mistake */
    static AccessSettings read(Config config) {
        var settings = new AccessSettings(
                text(config, "issuer").map(issuer -> provider(config, issuer)),
                config.getOptionalValue(PREFIX + "open", Boolean.class).orElse(false),
                config.getOptionalValues(PREFIX + "allowed-hosts", String.class).orElse(List.of()).stream()
                        .map(host -> host.strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet()));
        String host = config.getValue("quarkus.http.host", String.class);
        if (settings.provider.isEmpty() && !settings.open && !resolvesToLoopback(host)) {
            throw new IllegalStateException("Without authentication a service listens on loopback only, but"
                    + " quarkus.http.host is " + host + ". Set lacuna.auth.issuer (LACUNA_AUTH_ISSUER), or set"
                    + " lacuna.auth.open=true (LACUNA_AUTH_OPEN) to let anyone who can connect read every run.");
        }
        return settings;
    }

    private static Provider provider(Config config, String issuer) {
        if (!issuer.matches("https?://[\\w.:\\[\\]-]+(/[^?#\\s]*)?")) {
            throw new IllegalStateException(
                    "lacuna.auth.issuer must be a URL such as https://login.example.org/realms/trials.");
        }
        return new Provider(
                URI.create(issuer),
                // Quarkus takes "any" to mean that the audience is not checked.
                text(config, "audience")
                        .filter(audience -> !audience.equals("any"))
                        .orElseThrow(() -> new IllegalStateException("Set lacuna.auth.audience (LACUNA_AUTH_AUDIENCE)"
                                + " to the audience of Lacuna's tokens, or any application's token would do.")),
                text(config, "groups-claim").orElse("groups"),
                text(config, "auditor-group"),
                text(config, "client-id"),
                text(config, "scope").orElse("openid"));
    }

    private static Optional<String> text(Config config, String name) {
        return config.getOptionalValue(PREFIX + name, String.class);
    }

    private static boolean resolvesToLoopback(String host) {
        try {
            return List.of(InetAddress.getAllByName(host)).stream().allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
