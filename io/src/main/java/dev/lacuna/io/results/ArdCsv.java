package dev.lacuna.io.results;

import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.SafeCsv;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes ard.csv, the analysis results data: one statistic a row, in the columns of R's cards package. */
public final class ArdCsv {
    private static final List<String> HEADER = List.of(
            "group1",
            "group1_level",
            "group2",
            "group2_level",
            "group3",
            "group3_level",
            "group4",
            "group4_level",
            "variable",
            "context",
            "variance",
            "stat_name",
            "stat_label",
            "stat");

    private final Intake intake;
    private final int imputations;
    private final boolean hasRatios;
    private final List<List<String>> rows = new ArrayList<>(List.of(HEADER));

    private ArdCsv(Intake intake, Results results) {
        this.intake = intake;
        imputations = results.fit().imputations();
        hasRatios = results.description().hasRatios();
    }

    public static byte[] write(Intake intake, Results results) {
        var ard = new ArdCsv(intake, results);
        ard.addArmSizes();
        results.estimates().forEach(ard::add);
        results.tippingPoints().forEach(ard::add);
        return SafeCsv.write(ard.rows);
    }

    private void addArmSizes() {
        Arms arms = intake.trial().arms();
        var sizes = new int[arms.count()];
        for (int arm : arms.ofSubject()) {
            sizes[arm]++;
        }
        for (int arm = 0; arm < sizes.length; arm++) {
            add(
                    key(null, null, arms.isNone() ? null : arms.levels().get(arm), null, "population", ""),
                    "N",
                    "Subjects",
                    sizes[arm]);
        }
    }

    private void add(Estimate row) {
        String variance = Spelling.of(row.variance());
        List<String> key =
                key(row.scenario(), row.visit(), row.arm(), row.versus(), Spelling.camel(row.kind()), variance);
        // In decimal, so that an alpha of 0.07 gives 0.93 and not 0.9299999999999999.
        var alpha =
                new BigDecimal(NumberText.shortest(intake.plan().significance().alpha()));
        add(key, "estimate", "Estimate", row.estimate());
        add(key, "std.error", "Standard error", row.se());
        add(key, "df", "Degrees of freedom", row.df());
        add(key, "conf.low", "Lower confidence limit", row.lower());
        add(key, "conf.high", "Upper confidence limit", row.upper());
        add(
                key,
                "conf.level",
                "Confidence level",
                BigDecimal.ONE.subtract(alpha).doubleValue());
        add(key, "p.value", "p-value", row.p());
        if (row.kind() == Estimate.Kind.DIFFERENCE) {
            intake.plan()
                    .significance()
                    .margin()
                    .ifPresent(margin -> add(key, "margin", "Difference under the null hypothesis", margin));
        }
        add(key, "mcse", "Monte Carlo standard error", row.mcse());
        add(key, "fmi", "Fraction of missing information", row.fmi());
        if (row.variance() == Estimate.Variance.RUBIN || row.variance() == Estimate.Variance.VON_HIPPEL_BARTLETT) {
            add(key, "m.imputations", "Imputations", imputations);
        }
        if (hasRatios) {
            add(key, "ratio", "Ratio of geometric means", StrictMath.exp(row.estimate()));
            add(key, "ratio.low", "Lower confidence limit of the ratio", StrictMath.exp(row.lower()));
            add(key, "ratio.high", "Upper confidence limit of the ratio", StrictMath.exp(row.upper()));
        }
    }

    private void add(TippingPoint point) {
        List<String> key = key(point.scenario(), point.visit(), point.arm(), point.versus(), "tippingPoint", "");
        add(key, "delta", "Further delta at which p is alpha", point.delta());
        add(key, "mcse", "Monte Carlo standard error", point.mcse());
    }

    private void add(List<String> key, String name, String label, double value) {
        if (Double.isFinite(value)) {
            var row = new ArrayList<>(key);
            row.addAll(List.of(name, label, NumberText.compact(value)));
            rows.add(row);
        }
    }

    private List<String> key(
            @Nullable String scenario,
            @Nullable String visit,
            @Nullable String arm,
            @Nullable String versus,
            String context,
            String variance) {
        var key = new ArrayList<String>();
        key.addAll(group("SCENARIO", scenario));
        Trial trial = intake.trial();
        String treatments = trial.layout().treatmentColumn(trial);
        key.addAll(group(intake.data().visit(), trial.layout().isEstimatedByVisit() ? visit : null));
        key.addAll(group(treatments, treatments.isEmpty() ? null : arm));
        key.addAll(group("VERSUS", versus));
        String outcome = trial.outcome().name();
        boolean logs = intake.study().model().scale() == ModelScale.LOG;
        key.addAll(List.of(logs ? "log(" + outcome + ")" : outcome, context, variance));
        return key;
    }

    private static List<String> group(String name, @Nullable String level) {
        return List.of(level == null ? "" : name, Objects.requireNonNullElse(level, ""));
    }
}
