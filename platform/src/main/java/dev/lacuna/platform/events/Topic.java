package dev.lacuna.platform.events;

/** The topics. Each carries one type of CloudEvent, whose last part is the version of its data. */
public enum Topic {
    SUBMISSIONS("submissions", "submission.v1", EventJson.MEDIA_TYPE),
    MODEL_REQUESTS("model-requests", "model-request.v1", EventJson.MEDIA_TYPE),
    DRAWS("draws", "draws.v1", RunBatch.MEDIA_TYPE),
    IMPUTATIONS("imputations", "imputations.v1", RunBatch.MEDIA_TYPE),
    LARGE_MODEL_REQUESTS("large-model-requests", "model-request.v1", EventJson.MEDIA_TYPE),
    LARGE_DRAWS("large-draws", "draws.v1", RunBatch.MEDIA_TYPE),
    LARGE_IMPUTATIONS("large-imputations", "imputations.v1", RunBatch.MEDIA_TYPE),
    STATUS("status", "status.v1", EventJson.MEDIA_TYPE),
    REPORTS("reports", "report.v1", EventJson.MEDIA_TYPE);

    /** Twice the largest batch, so that there is room for its draws, a key and headers. */
    public static final int MAX_RECORD_BYTES = 16 << 20;

    private final String baseName;
    private final String type;
    private final String contentType;

    Topic(String baseName, String type, String contentType) {
        this.baseName = baseName;
        this.type = "dev.lacuna." + type;
        this.contentType = contentType;
    }

    /** The name without its prefix. */
    public String baseName() {
        return baseName;
    }

    public Lane lane() {
        return switch (this) {
            case LARGE_MODEL_REQUESTS, LARGE_DRAWS, LARGE_IMPUTATIONS -> Lane.LARGE;
            default -> Lane.SMALL;
        };
    }

    /** This topic's twin in the large lane, if it has one. */
    Topic large() {
        return switch (this) {
            case MODEL_REQUESTS -> LARGE_MODEL_REQUESTS;
            case DRAWS -> LARGE_DRAWS;
            case IMPUTATIONS -> LARGE_IMPUTATIONS;
            default -> this;
        };
    }

    public String type() {
        return type;
    }

    public String contentType() {
        return contentType;
    }
}
