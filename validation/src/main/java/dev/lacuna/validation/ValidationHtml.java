package dev.lacuna.validation;

import dev.lacuna.io.results.ProductVersion;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.validation.bytes.Digests;
import dev.lacuna.validation.evidence.Evidence;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Writes validation.html: the verdict, then each part's evidence. */
final class ValidationHtml {
    private ValidationHtml() {}

    static byte[] write(Validation validation) {
        String title = "Validation of Lacuna " + ProductVersion.get();
        var page = new Page(title);
        Markup out = page.markup();
        String place = Digests.thisJvm() + ", on " + System.getProperty("os.name") + " " + System.getProperty("os.arch")
                + ". Written " + DateTimeFormatter.RFC_1123_DATE_TIME.format(OffsetDateTime.now(ZoneOffset.UTC));
        out.open("header").element("h1", title).element("p", place).close();
        out.open("div", "headline")
                .open("p", "result")
                .element("b", validation.verdict())
                .close();
        if (validation.quick()) {
            out.open("p").element("b", validation.caveat()).close();
        }
        for (Evidence part : validation.parts()) {
            out.open("p")
                    .element("b", part.title() + ":")
                    .text(" " + Validation.tally(part) + ".")
                    .close();
        }
        out.close();
        if (!validation.holds()) {
            out.open("section")
                    .attribute("id", "warnings")
                    .element("h2", "Checks that fail")
                    .open("ul");
            for (Evidence part : validation.parts()) {
                Validation.failures(part).forEach(check -> out.element("li", Validation.describe(check)));
            }
            out.close().close();
        }
        page.paragraph("Everything that is called obtained was computed by this installation when the report was"
                + " written. validation.csv has a row for each check. This is evidence for a sponsor's own"
                + " qualification of the software; it says nothing of whether a model suits a given trial.");
        for (Evidence part : validation.parts()) {
            page.startSection(part.id(), part.title());
            part.write(page);
            page.endSection();
        }
        return page.finish();
    }
}
