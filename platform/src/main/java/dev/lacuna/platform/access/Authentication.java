package dev.lacuna.platform.access;

import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.http.Problem;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.time.Duration;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** Finds the caller of every REST route, before its body is read. Probes, metrics and the page are not REST routes. */
@Provider
public class Authentication implements ContainerRequestFilter {
    private static final Logger LOG = Logger.getLogger(Authentication.class);
    private static final Duration PROVIDER_WAIT = Duration.ofSeconds(20);
    private static final int RETRY_AFTER_SECONDS = 5;

    private final AccessSettings settings;
    private final CurrentIdentityAssociation identities;
    private final RunAccess access;

    Authentication(AccessSettings settings, CurrentIdentityAssociation identities, RunAccess access) {
        this.settings = settings;
        this.identities = identities;
        this.access = access;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        if (settings.provider().isEmpty()) {
            access.admit(Caller.ANYONE);
        } else if (request.getHeaderString(HttpHeaders.AUTHORIZATION) == null) {
            request.abortWith(unauthorized("Bearer realm=\"lacuna\"", "This route needs a bearer token."));
        } else {
            access.admit(bearer());
        }
    }

    private Caller bearer() {
        SecurityIdentity identity;
        try {
            identity = identities.getDeferredIdentity().await().atMost(PROVIDER_WAIT);
        } catch (AuthenticationFailedException e) {
            throw invalidToken();
        } catch (RuntimeException e) {
            LOG.warnf("A token could not be checked with lacuna.auth.issuer: %s", Causes.names(e));
            var problem = Problem.of(Response.Status.SERVICE_UNAVAILABLE, "The identity provider is away.");
            throw new WebApplicationException(problem.toResponse(RETRY_AFTER_SECONDS));
        }
        if (identity.getPrincipal() instanceof JsonWebToken token && Names.isValid(token.getSubject())) {
            return new Caller(
                    token.getSubject(),
                    identity.getRoles().stream().filter(Names::isValid).toList());
        }
        throw invalidToken();
    }

    private static WebApplicationException invalidToken() {
        return new WebApplicationException(unauthorized(
                "Bearer realm=\"lacuna\", error=\"invalid_token\"",
                "The token has expired, or was not issued for this service."));
    }

    private static Response unauthorized(String challenge, String detail) {
        return Response.fromResponse(
                        Problem.of(Response.Status.UNAUTHORIZED, detail).toResponse())
                .header(HttpHeaders.WWW_AUTHENTICATE, challenge)
                .build();
    }
}
