package dev.lacuna.report.section;

import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.results.ProductVersion;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import java.nio.charset.StandardCharsets;

/** What it takes to get this report again. */
public final class ProvenanceSection {
    private ProvenanceSection() {}

    public static void write(Page page, Content content) {
        Intake intake = content.intake();
        Markup out = page.markup();
        page.startSection("provenance", "Provenance");
        page.paragraph("The same version, data and plan give this report again, byte for byte. The hash is of the trial"
                + " as analysed, so it does not depend on the file’s format, its order of rows or its unused columns.");
        out.open("dl");
        page.term("Software", "Lacuna " + ProductVersion.get());
        out.open("div")
                .element("dt", "Data SHA-256")
                .open("dd")
                .element("code", intake.dataSha256())
                .close()
                .close();
        out.close().element("h3", "The plan, with every default filled in");
        out.element(
                "pre",
                new String(PlanWriter.write(new PlanFile(intake.data(), intake.plan())), StandardCharsets.UTF_8));
        page.endSection();
    }
}
