package dev.lacuna.platform.events;

/** A record is not what its topic carries. The message quotes nothing from the record. */
public final class UndecodableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UndecodableException(String message) {
        super(message);
    }
}
