package dev.lacuna.engine.input;

/** The input was valid, but the model could not be fitted. The message may name a subject: do not log it. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FitException(String message) {
        super(message);
    }
}
