package dev.lacuna.engine.results;

/** Something that the reader of a result should know. */
public record Warning(Code code, String message) {

    /** What a warning is about. */
    public enum Code {
        /** The chains may not have converged. */
        CONVERGENCE,
        /** Something in the data. */
        DATA,
        /** The model or analysis is not quite the one asked for, or is weakly determined. */
        MODEL
    }
}
