package dev.lacuna.engine.input;

/** A size beyond which input is refused. */
public enum Limit {
    UPLOAD_BYTES("upload-bytes", "bytes in a data file", 256L << 20),
    SUBJECTS("subjects", "subjects", 200_000),
    VISITS("visits", "visits", 60),
    DESIGN_COLUMNS("design-columns", "design columns", 200),
    SCENARIOS("scenarios", "scenarios", 200),
    IMPUTATIONS("imputations", "imputations", 1_000_000),
    ITERATIONS("iterations", "iterations", 2_000_000_000),
    NAME_LENGTH("name-length", "characters in a name or label", 256),
    PLAN_BYTES("plan-bytes", "bytes in a plan", 1 << 20),
    PLAN_DEPTH("plan-depth", "levels of nesting in a plan", 32);

    private final String name;
    private final String counted;
    private final long byDefault;

    Limit(String name, String counted, long byDefault) {
        this.name = name;
        this.counted = counted;
        this.byDefault = byDefault;
    }

    /** The property that changes this limit. */
    public String setting() {
        return "lacuna.limits." + name;
    }

    /** The environment variable that changes this limit. */
    public String variable() {
        return "LACUNA_LIMITS_" + name();
    }

    String counted() {
        return counted;
    }

    long byDefault() {
        return byDefault;
    }
}
