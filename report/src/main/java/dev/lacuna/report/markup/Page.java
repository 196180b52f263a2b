package dev.lacuna.report.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A page for print or screen, and the parts that its sections are made of. It numbers sections, figures and tables. */
public final class Page {
    private final Markup out = new Markup();
    private int sections;
    private int figures;
    private int tables;

    public Page(String title) {
        out.open("html").attribute("lang", "en");
        head(title);
        out.open("body").open("main");
    }

    /** The whole file, which needs no other. */
    public byte[] finish() {
        return out.close().close().close().toUtf8();
    }

    public Markup markup() {
        return out;
    }

    public void startSection(String id, String title) {
        out.open("section").attribute("id", id).element("h2", ++sections + ". " + title);
    }

    public void endSection() {
        out.close();
    }

    public void paragraph(String text) {
        out.element("p", text);
    }

    /** Small print under a table. */
    public void note(String text) {
        out.open("p", "note").text(text).close();
    }

    /** An entry of a {@code dl} that is open. */
    public void term(String term, String meaning) {
        out.open("div").element("dt", term).element("dd", meaning).close();
    }

    /** Plots go into what this returns, until {@link #endFigure}. */
    public Markup startFigure(String title, String explanation) {
        out.open("figure").open("figcaption").element("b", "Figure " + ++figures + ". " + title + ".");
        return out.text(" " + explanation).close();
    }

    public void endFigure() {
        out.close();
    }

    public void table(String title, Table table) {
        table.write(out, "Table " + ++tables + ". " + title + ".");
    }

    private void head(String title) {
        out.open("head").open("meta").attribute("charset", "utf-8").closeEmpty();
        out.open("meta")
                .attribute("http-equiv", "Content-Security-Policy")
                .attribute("content", "default-src 'none'; style-src 'unsafe-inline'")
                .closeEmpty();
        out.open("meta")
                .attribute("name", "viewport")
                .attribute("content", "width=device-width, initial-scale=1")
                .closeEmpty();
        out.element("title", title).element("style", styleSheet()).close();
    }

    /** It is escaped like any text, so it can hold no ampersand, angle bracket or double quote. */
    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            // A checkout on Windows may have changed the line ends.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
