package dev.lacuna.io.imputed;

/** How one format spells a table, piece by piece. */
interface Encoding {

    byte[] header(long rows);

    byte[] text(int column, String value);

    /** The same in every column. */
    byte[] number(double value);

    byte[] betweenCells();

    byte[] betweenRows();

    /** All that follows the last row's last cell. */
    byte[] footer(long rows);
}
