package dev.lacuna.broker;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * TLS, and one user who logs in by SASL/PLAIN and may add others for SCRAM-SHA-512. The controller's own listener stays
 * plain.
 *
 * @param keystore PKCS #12, with a key whose certificate names 127.0.0.1 and is trusted as it stands
 */
public record SaslSsl(Path keystore, String keystorePassword, String user, String password) {
    static final String PROTOCOL = "SASL_SSL";

    private static final String MECHANISM = "PLAIN";

    public SaslSsl {
        if (!user.matches("\\w+") || !password.matches("[^\"\\\\\\p{Cc}]+")) {
            throw new IllegalArgumentException("The user must be one word, and the password have no \" or \\.");
        }
    }

    /** What a client needs besides the broker's address. */
    public Map<String, String> clientSettings() {
        var settings = trust();
        settings.put("security.protocol", PROTOCOL);
        settings.put("sasl.mechanism", MECHANISM);
        settings.put("sasl.jaas.config", login() + ";");
        return settings;
    }

    Map<String, String> brokerSettings() {
        var settings = trust();
        settings.put("ssl.keystore.type", "PKCS12");
        settings.put("ssl.keystore.location", keystore.toString());
        settings.put("ssl.keystore.password", keystorePassword);
        settings.put("security.inter.broker.protocol", PROTOCOL);
        settings.put("sasl.enabled.mechanisms", MECHANISM + ",SCRAM-SHA-512");
        settings.put(
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        settings.put("sasl.mechanism.inter.broker.protocol", MECHANISM);
        settings.put(
                "listener.name.sasl_ssl.plain.sasl.jaas.config", login() + " user_" + user + "=\"" + password + "\";");
        return settings;
    }

    private Map<String, String> trust() {
        return new HashMap<>(Map.of(
                "ssl.truststore.type",
                "PKCS12",
                "ssl.truststore.location",
                keystore.toString(),
                "ssl.truststore.password",
                keystorePassword));
    }

    private String login() {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"" + user + "\" password=\""
                + password + "\"";
    }

    @Override
    public String toString() {
        return PROTOCOL + " for " + user;
    }
}
