package dev.lacuna.platform.store;

import java.sql.SQLException;

/** An {@link SQLException}, unchecked. */
final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String sqlState;

    StoreException(SQLException cause) {
        super("SQL state " + cause.getSQLState(), cause);
        sqlState = String.valueOf(cause.getSQLState());
    }

    String sqlState() {
        return sqlState;
    }
}
