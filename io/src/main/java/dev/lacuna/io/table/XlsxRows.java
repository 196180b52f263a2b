package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.text.Spaces;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The table on one sheet of an Excel workbook. */
final class XlsxRows implements Rows {
    /** Longer cells are cut while the header is looked for. */
    private static final int LONGEST_NAME = 256;

    /** Each is opened to look for the header. */
    private static final int MOST_SHEETS = 1 << 10;

    private record Candidate(Workbook.Sheet sheet, HeaderRow header) {}

    private final TableFile file;
    private final FaultList faults;
    private final Workbook workbook;
    private final HeaderRow header;
    private final SheetCells sheet;
    private final List<String> columns;
    private final DecimalMarks numbers;
    private boolean failedLookup;

    private XlsxRows(TableFile file, Workbook workbook, Candidate chosen, FaultList faults) throws IOException {
        this.faults = faults;
        this.file = file;
        this.workbook = workbook;
        header = chosen.header();
        sheet = new SheetCells(workbook, chosen.sheet());
        for (int index = 0; index <= header.index(); index++) {
            sheet.next();
        }
        columns = sheet.cells().stream().map(Spaces::plain).toList();
        numbers = DecimalMarks.ofSheet(file);
    }

    static Rows open(TableFile file, InputStream in, FaultList faults) throws IOException {
        Workbook workbook = Workbook.open(file, in);
        try {
            return new XlsxRows(file, workbook, choose(file, workbook), faults);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        if (sheet.next()) {
            return true;
        }
        numbers.doubt().ifPresent(faults::add);
        return false;
    }

    @Override
    public int row() {
        return sheet.row();
    }

    @Override
    public String text(int column) {
        String text = sheet.text(column);
        if (text.equals(SheetCells.UNCOMPUTED)) {
            String name = columns.get(column);
            throw file.refusal(
                    Fault.of(name + " holds a formula with no saved result. Open the workbook in Excel and save it.")
                            .atRow(row())
                            .inColumn(name));
        }
        failedLookup |= sheet.isFailedLookup(column);
        return text;
    }

    @Override
    public boolean isMissing(int column) {
        return Labels.isTypedMissing(text(column));
    }

    @Override
    public double number(int column) {
        return sheet.isNumber(column) ? Decimals.parse(text(column)) : numbers.parse(text(column), row());
    }

    @Override
    public String label(int column) {
        return isMissing(column) ? "" : Labels.of(numbers.label(Spaces.plain(text(column))));
    }

    @Override
    public List<String> warnings() {
        var warnings = new ArrayList<>(header.warnings());
        if (failedLookup) {
            warnings.add("Some formulas give #N/A, which is taken as a missing value. Check that no lookup failed.");
        }
        return warnings;
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            sheet.close();
        }
    }

    /** The sheet that the plan names, or else the one visible sheet with the most of the wanted columns. */
    private static Candidate choose(TableFile file, Workbook workbook) throws IOException {
        String named = file.dialect().sheet();
        var best = new ArrayList<Candidate>();
        int searched = 0;
        for (Workbook.Sheet sheet : workbook.sheets()) {
            if (named == null
                    ? sheet.hidden()
                    : !named.equalsIgnoreCase(Spaces.plain(sheet.name()).strip())) {
                continue;
            }
            if (++searched > MOST_SHEETS) {
                throw file.refusal(
                        Fault.of("The workbook has too many sheets to search. Name one in " + file.key("sheet") + "."));
            }
            List<List<String>> rows = firstRows(workbook, sheet);
            HeaderRow header = HeaderRow.among(rows, file.wanted());
            int more =
                    best.isEmpty() ? 1 : header.matches() - best.get(0).header().matches();
            if (!rows.isEmpty() && more >= 0) {
                if (more > 0) {
                    best.clear();
                }
                best.add(new Candidate(sheet, header));
            }
        }
        if (best.size() == 1) {
            return best.get(0);
        }
        List<String> names = (best.isEmpty()
                        ? workbook.sheets().stream()
                        : best.stream().map(Candidate::sheet))
                .map(Workbook.Sheet::name)
                .toList();
        String message;
        if (!best.isEmpty()) {
            message = "The table could be on any of the sheets " + Words.list(names) + ". Name one in "
                    + file.key("sheet") + ".";
        } else if (named == null) {
            message = "The workbook's visible sheets are empty.";
        } else {
            message = file.key("sheet") + " names " + Words.quote(named) + ", but no such sheet has rows."
                    + " The sheets are " + Words.list(names) + ".";
        }
        throw file.refusal(Fault.of(message));
    }

    private static List<List<String>> firstRows(Workbook workbook, Workbook.Sheet sheet) throws IOException {
        var rows = new ArrayList<List<String>>();
        try (var cells = new SheetCells(workbook, sheet)) {
            while (rows.size() < HeaderRow.SEARCHED && cells.next()) {
                rows.add(cells.cells().stream()
                        .map(text -> text.substring(0, Math.min(text.length(), LONGEST_NAME)))
                        .toList());
            }
        }
        return rows;
    }
}
