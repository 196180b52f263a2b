package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.text.Labels;
import java.util.List;
import java.util.regex.Pattern;

/** The formats that are not read, each told from its first bytes, and how to get a table out of it. */
final class OtherFormats {
    private static final String READ =
            "Save it as delimited text (CSV), SAS transport, sas7bdat, Dataset-JSON or xlsx.";

    private static final String PACKED_BY_R = " If R's saveRDS wrote it, export it in R: " + call("readRDS(\"FILE\")")
            + ". If save did, use get(load(\"FILE\")) for readRDS(\"FILE\"). Otherwise unpack it, or use gzip.";

    /** @param start a pattern for the first bytes, one in each character */
    private record Format(String start, String message) {}

    private static final List<Format> BINARY = List.of(
            exported(
                    "[XB]\n(\\x00{3}[\2\3]|[\2\3]\\x00{3})|A\r?\n[23]\r?\n\\d+\r?\n",
                    "an R object (rds)", "readRDS(\"FILE\")"),
            exported("RD[XAB][23]\r?\n[XAB]\r?\n", "an R workspace (rda, RData)", "get(load(\"FILE\"))"),
            exported("<stata_dta>|[f-s][\1\2]\1[\\x00\1]", "a Stata data set (dta)", "haven::read_dta(\"FILE\")"),
            exported("\\$FL[23]@\\(#\\)", "an SPSS data set (sav)", "haven::read_sav(\"FILE\")"),
            exported(".{40}ASCII SPSS PORT FILE", "an SPSS portable file (por)", "haven::read_por(\"FILE\")"),
            exported("PAR1[\\x00-\\x08\\x0e-\\x1f]", "a Parquet file (parquet)", "arrow::read_parquet(\"FILE\")"),
            exported("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather file (feather)", "arrow::read_feather(\"FILE\")"),
            exported("\377{4}..\\x00{2}", "an Arrow stream", "arrow::read_ipc_stream(\"FILE\")"),
            exported("\013\016\012\014", "an R object (qs)", "qs::qread(\"FILE\")"),
            exported("\013\016\012\301", "an R object (qs2)", "qs2::qs_read(\"FILE\")"),
            new Format(
                    "\320\317\021\340|\011[\\x00\2\4\10][\4\6\10\20]\\x00",
                    "is an old Excel workbook (xls), or has a password. Save it as xlsx with no password, or export it"
                            + " in R: " + call("readxl::read_xls(\"FILE\")") + "."),
            new Format("BZh[1-9]1AY&SY", "is compressed with bzip2, as an rds or rda file may be." + PACKED_BY_R),
            new Format("\3757zXZ\\x00", "is compressed with xz, as an rds or rda file may be." + PACKED_BY_R),
            new Format("\\(\265/\375", "is compressed with zstd, as an rds or rda file may be." + PACKED_BY_R),
            new Format("\037\213", "is compressed twice with gzip. Unpack it once."),
            new Format("7z\274\257|Rar!\032|.{257}ustar[\\x00 ]", "is an archive (7z, rar or tar). Unpack it."),
            named("\\*\\*COMPRESSED\\*\\*", "was written by PROC CPORT, which only SAS reads"),
            named("\\x00{12}\302\352\201c", "is a SAS catalog of formats (sas7bcat), which has no data"),
            named("SQLite format 3\\x00", "is an SQLite database"),
            named("\211HDF\r\n", "is an HDF5 file"),
            named("MATLAB \\d\\.\\d MAT-file", "is a MATLAB file (mat)"),
            named("\200[\2-\5]", "is a Python pickle"),
            named("%PDF-\\d|\\{\\\\rtf1", "is a document (PDF or RTF)"));

    private OtherFormats() {}

    /**
     * @param bytes the start of the file, one byte in each character
     * @param text the same, decoded if the file marks its encoding
     */
    static void refuse(TableFile file, String bytes, String text) {
        for (Format format : BINARY) {
            if (Pattern.compile(format.start(), Pattern.DOTALL).matcher(bytes).lookingAt()) {
                throw file.refusal(Fault.of("The file " + format.message()));
            }
        }
        String start = Labels.strip(text);
        if (Pattern.compile("(?i)<(\\?xml|html|!DOCTYPE|table)").matcher(start).lookingAt()) {
            throw file.refusal(Fault.of("The file is XML or HTML. " + READ));
        }
        if (Pattern.compile("\\[\\s*(\\{\\s*\"|\\[\\s*[\"\\d-])").matcher(start).lookingAt()) {
            throw file.refusal(Fault.of("The file is a JSON list of records, not Dataset-JSON 1.1. "
                    + export("jsonlite::fromJSON(\"FILE\")")));
        }
        if (Pattern.compile("(```|//).*\\R\\s*\\{\\s*\"").matcher(start).lookingAt()) {
            throw file.refusal(Fault.of("The file is JSON below a comment or a code fence. Remove those.")
                    .atRow(1));
        }
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw file.refusal(
                    Fault.of("The file has a zero byte, so it is damaged, or is in a binary format that is not read. "
                                    + READ)
                            .atRow((int) text.substring(0, zero + 1).lines().count()));
        }
    }

    /** A sentence of advice, from the R expression that reads the file. */
    static String export(String reader) {
        return "Export it in R: " + call(reader) + ".";
    }

    /** The R call that saves a data frame in a form that is read. */
    static String call(String table) {
        return "write.csv(" + table + ", \"data.csv\", row.names = FALSE)";
    }

    private static Format exported(String start, String name, String reader) {
        return new Format(start, "is " + name + ", which is not read. " + export(reader));
    }

    private static Format named(String start, String predicate) {
        return new Format(start, predicate + ". " + READ);
    }
}
