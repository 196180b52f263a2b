package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.DirectFit;
import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.MeanTerms;
import dev.lacuna.engine.family.continuous.ContinuousModel;
import dev.lacuna.engine.family.continuous.ContinuousOutcome;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The crossover family with its settings. */
public final class CrossoverModel extends ContinuousModel implements DirectModel {
    private final CrossoverSettings settings;

    CrossoverModel(Claims keys, Trial trial, boolean byEm) {
        super(ContinuousOutcome.claim(keys, trial), new MeanTerms(List.of(), List.of()));
        settings = CrossoverSettings.claim(keys, byEm);
    }

    public CrossoverSettings settings() {
        return settings;
    }

    /** Of a trial that has passed {@link #check}. */
    public CrossoverLayout layout() {
        return (CrossoverLayout) trial().layout();
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        if (!(fitted.layout() instanceof CrossoverLayout layout)) {
            return List.of(Fault.of("A crossover model needs data.period."));
        }
        if (layout.treatments().count() < 2) {
            return List.of(Fault.of("There is only one treatment, so there is nothing to compare.")
                    .inColumn(layout.treatments().column()));
        }
        var columns = new EffectColumns(fitted, null);
        var fit = new MixedFit(columns, columns.values);
        var faults = new ArrayList<Fault>();
        for (Collinearity.Dependence dependence : Collinearity.find(fit.products(0), columns.width())) {
            String cause = dependence.describe(columns.terms());
            boolean confounded = columns.isOf("treatment", dependence.column())
                    && dependence.partners().stream().anyMatch(partner -> columns.isOf("period", partner));
            faults.add(Fault.of(
                    confounded
                            ? "Treatment is confounded with period: " + cause
                                    + ". The observed sequences must differ in their order."
                            : "The observed values do not determine the model: " + cause + "."));
        }
        if (faults.isEmpty() && !fit.hasErrorVariance()) {
            faults.add(
                    Identification.outcomeFault(
                            fitted,
                            "Too few subjects have two differing outcomes, so the error variance cannot be told from the subjects' variance."));
        }
        return faults;
    }

    @Override
    public DirectFit fit() {
        return new CrossoverFit(trial(), scale(), settings);
    }

    @Override
    public int imputations() {
        return settings.imputations();
    }

    @Override
    public boolean standsForAnalysis() {
        return false;
    }

    /** One column for each period: the mean of its responses where only whole periods are missing, else the first. */
    @Override
    public Optional<OutcomeGrid> tableForMcarTest() {
        int m = layout().measures().count();
        var means = new double[trial().subjectCount()][layout().periods().count()];
        var firsts = new double[means.length][layout().periods().count()];
        boolean wholePeriods = true;
        for (int i = 0; i < means.length; i++) {
            double[] y = trial().grid().values()[i];
            for (int j = 0; j < y.length; j++) {
                int period = layout().period(j);
                means[i][period] += y[j] / m;
                firsts[i][period] = y[period * m];
                wholePeriods &= Double.isNaN(y[j]) == Double.isNaN(y[period * m]);
            }
        }
        return Optional.of(new Measured(trial().outcome().name(), wholePeriods ? means : firsts));
    }

    @Override
    public boolean reportsRatios() {
        return scale() == ModelScale.LOG;
    }

    @Override
    public String title() {
        return "Crossover";
    }

    @Override
    public Description.Criteria criteria() {
        return new Description.Criteria(
                "Log-likelihood (maximum likelihood)",
                "The log-likelihood, AIC and BIC include the Jacobian, so they can be compared with those of a fit without logarithms. The RMSE is on the log scale.");
    }

    @Override
    public Optional<String> describeMissing() {
        return Optional.of(
                "Missing values are taken as missing at random (MAR): given a subject’s observed values, that another is missing tells nothing more of it. The observed data cannot show whether this is true.");
    }

    @Override
    public String describe(FitSummary fit) {
        boolean several = layout().measures().count() > 1;
        return outcomeName() + " is the sum of fixed effects of "
                + (several ? "the period, the treatment and the response" : "the period and the treatment")
                + ", a normal effect of the subject, and an independent normal error. There is no carry-over, sequence or interaction term."
                + (several
                        ? " The responses share the treatment effect and the error variance, so they must be on comparable scales."
                        : "")
                + (several && settings.isRestricted()
                        ? " For the estimates, the responses of one period also share a normal effect of the subject in that period, unless its variance is estimated as 0."
                        : "");
    }

    @Override
    public String describeFitting() {
        String how = settings.byEm()
                ? "the estimates approach those of maximum likelihood, and their standard errors come from "
                        + Prose.count(settings.imputations(), "imputation")
                        + ". A period with no known treatment is left out, not imputed."
                : "the model is fitted to every observed outcome, and nothing is imputed. "
                        + (settings.isRestricted()
                                ? "The estimates are by REML. The likelihood-ratio tests, the parameters and the criteria are by maximum likelihood."
                                : "The fit is by maximum likelihood.");
        return how + (settings.imputations() == 0 ? "" : " The seed is " + settings.seed() + ".");
    }

    @Override
    public List<Description.Entry> describeAnalysis() {
        List<String> sentences =
                settings.comparators().stream().map(SimplerAnalysis::describe).toList();
        return sentences.isEmpty()
                ? List.of()
                : List.of(new Description.Entry("Comparators", String.join(" ", sentences)));
    }

    @Override
    public String describeVariance() {
        if (settings.isRestricted()) {
            return "Kenward and Roger’s standard errors and degrees of freedom, for the estimates. Maximum likelihood’s, for the parameters, have no small-sample correction.";
        }
        return settings.byEm()
                ? "Rubin’s rules, with " + (settings.dfRule() == DfRule.RUBIN ? "Rubin’s" : "Barnard and Rubin’s")
                        + " degrees of freedom."
                : "Maximum likelihood’s, with no small-sample correction, and with the degrees of freedom within subjects.";
    }

    @Override
    public String describeTests(Significance significance) {
        return significance.describe("the first of two treatments", "the second", "comparisons");
    }
}
