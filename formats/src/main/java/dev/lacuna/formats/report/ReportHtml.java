package dev.lacuna.formats.report;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Crossover;
import dev.lacuna.formats.Intake;
import dev.lacuna.formats.report.markup.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Writes report.html: one file that needs no other, with the same bytes on every JDK and in every locale. */
public final class ReportHtml {
    private ReportHtml() {}

    public static byte[] write(Intake intake, Results results) {
        var content = new Content(intake, results);
        var out = new Markup();
        out.open("html").attribute("lang", "en");
        head(out, SummarySection.title(content));
        out.open("body").open("main");
        var page = new Page(out);
        SummarySection.writeTitle(page, content);
        WarningsSection.write(page, content);
        SummarySection.write(page, content);
        ForestSection.write(page, content);
        AssumptionsSection.write(page, content);
        MissingDataSection.write(page, content);
        Crossover crossover = content.trial().crossover();
        if (crossover == null) {
            ResultsSection.write(page, content);
            TrajectoriesSection.write(page, content);
        } else {
            CrossoverSection.write(page, content);
            InteractionsSection.write(page, content, crossover);
        }
        GrowthSection.write(page, content);
        HazardSection.write(page, content);
        TippingSection.write(page, content);
        TailsSection.write(page, content);
        DiagnosticsSection.write(page, content);
        ProvenanceSection.write(page, content);
        return out.close().close().close().toUtf8();
    }

    private static void head(Markup out, String title) {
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
        try (InputStream in = Objects.requireNonNull(ReportHtml.class.getResourceAsStream("report.css"))) {
            // A checkout on Windows may have changed the line ends.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
