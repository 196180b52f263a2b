package dev.lacuna.formats.report;

import dev.lacuna.formats.report.markup.Markup;

/** The parts that sections are made of. It numbers the sections, figures and tables. */
final class Page {
    private final Markup out;
    private int sections;
    private int figures;
    private int tables;

    Page(Markup out) {
        this.out = out;
    }

    Markup markup() {
        return out;
    }

    void startSection(String id, String title) {
        out.open("section").attribute("id", id).element("h2", ++sections + ". " + title);
    }

    void endSection() {
        out.close();
    }

    void paragraph(String text) {
        out.element("p", text);
    }

    /** Small print under a table. */
    void note(String text) {
        out.open("p", "note").text(text).close();
    }

    /** An entry of a {@code dl} that is open. */
    void term(String term, String meaning) {
        out.open("div").element("dt", term).element("dd", meaning).close();
    }

    /** Plots go into what this returns, until {@link #endFigure}. */
    Markup startFigure(String title, String explanation) {
        out.open("figure").open("figcaption").element("b", "Figure " + ++figures + ". " + title + ".");
        return out.text(" " + explanation).close();
    }

    void endFigure() {
        out.close();
    }

    void table(String title, Table table) {
        table.write(out, "Table " + ++tables + ". " + title + ".");
    }
}
