package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** An OIDC provider on loopback. Whoever comes to sign in is {@link #USER}, in {@link #GROUP}. */
final class IdentityProvider implements AutoCloseable {
    static final String USER = "page-user";
    static final String GROUP = "statistics";

    private static final String AUDIENCE = "lacuna-api";
    private static final String CLIENT = "lacuna-page";
    private static final String REALM = "/realms/test";
    private static final ObjectMapper JSON = new ObjectMapper();

    final AtomicInteger signOuts = new AtomicInteger();
    volatile boolean away;

    private final HttpServer server;
    private final KeyPair key = newKey();
    /** The request that each unused code answered. */
    private final Map<String, Map<String, String>> codes = new ConcurrentHashMap<>();

    private final Set<String> refreshTokens = ConcurrentHashMap.newKeySet();

    IdentityProvider() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(REALM, exchange -> {
            try (exchange) {
                answer(exchange);
            } catch (GeneralSecurityException e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + REALM;
    }

    /** The environment of a service that trusts this provider. */
    Map<String, String> settings() {
        return Map.of(
                "LACUNA_AUTH_ISSUER", issuer(), "LACUNA_AUTH_AUDIENCE", AUDIENCE, "LACUNA_AUTH_CLIENT_ID", CLIENT);
    }

    String token(String subject, String... groups) {
        return sign(claims(subject, groups), key);
    }

    /** A token that is good but for one claim, which null leaves out. */
    String tokenWith(String claim, Object value) {
        Map<String, Object> claims = claims(USER);
        claims.compute(claim, (name, old) -> value);
        return sign(claims, key);
    }

    String tokenOfAnotherKey() {
        return sign(claims(USER), newKey());
    }

    String unsignedToken() {
        return encode(Map.of("alg", "none")) + "." + encode(claims(USER)) + ".";
    }

    private Map<String, Object> claims(String subject, String... groups) {
        long now = Instant.now().getEpochSecond();
        return new HashMap<>(Map.of(
                "iss",
                issuer(),
                "aud",
                AUDIENCE,
                "sub",
                subject,
                "groups",
                groups,
                "iat",
                now - 600,
                "exp",
                now + 3600));
    }

    private void answer(HttpExchange exchange) throws IOException, GeneralSecurityException {
        exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
        if (away) {
            exchange.sendResponseHeaders(503, -1);
            return;
        }
        Map<String, String> query = form(exchange.getRequestURI().getRawQuery());
        switch (exchange.getRequestURI().getPath().substring(REALM.length())) {
            case "/.well-known/openid-configuration" ->
                send(
                        exchange,
                        Map.of(
                                "issuer", issuer(),
                                "jwks_uri", issuer() + "/keys",
                                "authorization_endpoint", issuer() + "/authorize",
                                "token_endpoint", issuer() + "/token",
                                "end_session_endpoint", issuer() + "/logout"));
            case "/keys" -> send(exchange, Map.of("keys", List.of(publicKey())));
            case "/authorize" -> {
                String code = UUID.randomUUID().toString();
                codes.put(code, query);
                redirect(exchange, query.get("redirect_uri") + "?code=" + code + "&state=" + query.get("state"));
            }
            case "/token" ->
                redeem(exchange, form(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            case "/logout" -> {
                signOuts.incrementAndGet();
                redirect(exchange, query.get("post_logout_redirect_uri"));
            }
            default -> exchange.sendResponseHeaders(404, -1);
        }
    }

    private void redeem(HttpExchange exchange, Map<String, String> grant) throws IOException, GeneralSecurityException {
        boolean valid = "refresh_token".equals(grant.get("grant_type"))
                ? refreshTokens.remove(grant.get("refresh_token"))
                : proves(grant, codes.remove(grant.get("code")));
        if (!valid || !CLIENT.equals(grant.get("client_id"))) {
            exchange.sendResponseHeaders(400, -1);
            return;
        }
        String refresh = UUID.randomUUID().toString();
        refreshTokens.add(refresh);
        send(exchange, Map.of("access_token", token(USER, GROUP), "refresh_token", refresh, "token_type", "Bearer"));
    }

    private static boolean proves(Map<String, String> grant, Map<String, String> request)
            throws GeneralSecurityException {
        byte[] digest = MessageDigest.getInstance("SHA-256")
                .digest(grant.get("code_verifier").getBytes(UTF_8));
        return request != null
                && request.entrySet()
                        .containsAll(Map.of(
                                        "response_type",
                                        "code",
                                        "client_id",
                                        CLIENT,
                                        "redirect_uri",
                                        grant.get("redirect_uri"),
                                        "code_challenge_method",
                                        "S256",
                                        "code_challenge",
                                        base64(digest))
                                .entrySet());
    }

    private Map<String, String> publicKey() {
        byte[] signed = ((RSAPublicKey) key.getPublic()).getModulus().toByteArray();
        String modulus = base64(Arrays.copyOfRange(signed, 1, signed.length));
        return Map.of("kty", "RSA", "kid", "1", "use", "sig", "alg", "RS256", "e", "AQAB", "n", modulus);
    }

    private static Map<String, String> form(String encoded) {
        return encoded == null
                ? Map.of()
                : Arrays.stream(encoded.split("&"))
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void send(HttpExchange exchange, Object json) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(JSON.writeValueAsBytes(json));
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().set("Location", location);
        exchange.sendResponseHeaders(302, -1);
    }

    private static String sign(Map<String, Object> claims, KeyPair key) {
        String content = encode(Map.of("alg", "RS256", "kid", "1", "typ", "JWT")) + "." + encode(claims);
        try {
            var signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(key.getPrivate());
            signature.update(content.getBytes(UTF_8));
            return content + "." + base64(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encode(Object json) {
        return base64(JSON.valueToTree(json).toString().getBytes(UTF_8));
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static KeyPair newKey() {
        try {
            var generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
