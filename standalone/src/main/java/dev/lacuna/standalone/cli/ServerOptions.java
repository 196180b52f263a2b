package dev.lacuna.standalone.cli;

import dev.lacuna.standalone.client.ServiceClient;
import java.io.IOException;
import java.net.URI;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** The options that reach the services. */
final class ServerOptions {
    private final ArgSpec address;
    private final ArgSpec token = OptionSpec.builder("--token")
            .paramLabel("TOKEN")
            .type(String.class)
            .description("An OIDC access token (default: LACUNA_TOKEN, which other users cannot see).")
            .build();

    ServerOptions(boolean required) {
        address = OptionSpec.builder("--server")
                .required(required)
                .paramLabel("URL")
                .type(URI.class)
                .converters(new HttpAddress())
                .description("The services' address, such as http://127.0.0.1:8080.")
                .build();
    }

    ArgSpec address() {
        return address;
    }

    ArgSpec token() {
        return token;
    }

    boolean isGiven() {
        return address.getValue() != null;
    }

    ServiceClient client() throws IOException {
        String option = token.getValue();
        String given = option != null ? option : System.getenv("LACUNA_TOKEN");
        return new ServiceClient(address.getValue(), given == null || given.isBlank() ? null : given.strip());
    }

    private static final class HttpAddress implements ITypeConverter<URI> {
        @Override
        public URI convert(String text) {
            if (text.matches("https?://[^?#\\s]+")) {
                URI address = URI.create(text.endsWith("/") ? text : text + "/");
                if (address.getHost() != null) {
                    return address;
                }
            }
            throw new TypeConversionException("'" + text + "' is not an address such as http://127.0.0.1:8080");
        }
    }
}
