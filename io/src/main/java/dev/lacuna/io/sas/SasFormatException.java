package dev.lacuna.io.sas;

import java.io.IOException;

/** The file breaks the format. The message is a clause that says how, and quotes none of the data. */
public final class SasFormatException extends IOException {
    private static final long serialVersionUID = 1;

    SasFormatException(String cause) {
        super(cause);
    }
}
