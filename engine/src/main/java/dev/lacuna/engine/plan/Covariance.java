package dev.lacuna.engine.plan;

/** A covariance structure. A final H means a variance for each visit. */
public enum Covariance {
    US("unstructured"),
    AR1("first-order autoregressive"),
    AR1H("heterogeneous first-order autoregressive"),
    CS("compound-symmetric"),
    CSH("heterogeneous compound-symmetric"),
    TOEP("Toeplitz"),
    TOEPH("heterogeneous Toeplitz"),
    AD("first-order ante-dependent"),
    ADH("heterogeneous first-order ante-dependent");

    private final String adjective;

    Covariance(String adjective) {
        this.adjective = adjective;
    }

    public String adjective() {
        return adjective;
    }
}
