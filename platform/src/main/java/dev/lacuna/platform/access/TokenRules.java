package dev.lacuna.platform.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Tells Quarkus what a token must be. It asks at the first token, so a service starts without its provider. */
@Singleton
class TokenRules implements TenantConfigResolver {
    private final Optional<OidcTenantConfig> rules;

    TokenRules(AccessSettings settings) {
        rules = settings.provider().map(TokenRules::of);
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom().optional(rules);
    }

    private static OidcTenantConfig of(AccessSettings.Provider provider) {
        String issuer = provider.issuer().toString();
        return OidcTenantConfig.authServerUrl(issuer)
                .tenantId("lacuna")
                .token()
                .issuer(issuer)
                .audience(provider.audience())
                .subjectRequired()
                .allowJwtIntrospection(false)
                .allowOpaqueTokenIntrospection(false)
                .end()
                .roles()
                .roleClaimPath(provider.groupsClaim())
                .end()
                .build();
    }
}
