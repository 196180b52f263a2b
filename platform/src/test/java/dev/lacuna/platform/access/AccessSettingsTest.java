package dev.lacuna.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessSettingsTest {
    private static final String ISSUER = "https://login.example/realms/trials";

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1"})
    void listeningBeyondLoopbackTakesAnIssuerOrTheExplicitSetting(String host) {
        assertThatThrownBy(() -> read(host, Map.of("issuer", ""))).hasMessageContaining("lacuna.auth.open=true");
        assertThat(read(host, Map.of("open", "true")).provider()).isEmpty();
        assertThat(read(host, Map.of("issuer", ISSUER, "audience", "lacuna")).provider())
                .isPresent();
    }

    @Test
    void anIssuerMustBeAUrlAndHaveAnAudience() {
        assertThatThrownBy(() -> read("::1", Map.of("issuer", ISSUER))).hasMessageContaining("lacuna.auth.audience");
        assertThatThrownBy(() -> read("::1", Map.of("issuer", "login.example", "audience", "lacuna")))
                .hasMessageContaining("lacuna.auth.issuer");
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:8080, , true",
        "[::1]:8080, http://[::1]:8080, true",
        "LOCALHOST:8080, http://localhost:8080, true",
        "ingest:8080, https://lacuna.example, true",
        "'', , false",
        "other.example:8080, http://other.example:8080, false",
        "127.0.0.1.other.example, , false",
        "lacuna.example.other.example, , false",
        "localhost:8080, http://localhost:3000, false",
        "localhost:8080, null, false"
    })
    void onlyOwnHostsAndOriginsAreAdmitted(String host, String origin, boolean admitted) {
        var guard = new HostGuard(read("127.0.0.1", Map.of("allowed-hosts", "ingest, Lacuna.example")));

        assertThat(guard.admits("/v1/runs", host, origin)).isEqualTo(admitted);
    }

    @Test
    void anOpenServiceAnswersProbesAtAnyAddress() {
        var open = new HostGuard(read("0.0.0.0", Map.of("open", "true")));

        assertThat(open.admits("/q/health/ready", "192.0.2.1:8080", null)).isTrue();
        assertThat(open.admits("/q/metrics", "192.0.2.1:8080", null)).isTrue();
        assertThat(open.admits("/v1/runs", "192.0.2.1:8080", null)).isFalse();
    }

    private static AccessSettings read(String host, Map<String, String> auth) {
        var config = new SmallRyeConfigBuilder().withDefaultValue("quarkus.http.host", host);
        auth.forEach((name, value) -> config.withDefaultValue("lacuna.auth." + name, value));
        return AccessSettings.read(config.build());
    }
}
