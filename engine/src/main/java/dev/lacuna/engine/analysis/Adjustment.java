package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Term;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** The covariates that an analysis adjusts for, and its design. */
public record Adjustment(Trial trial, List<String> covariates, Design design) {
    private static final String START = "At each visit of each completed data set, ";

    /** Claims {@code analysis.covariates}, which are by default the model's that do not vary with time. */
    public static Adjustment claim(Claims keys, Model model) {
        return of(keys, model.trial(), keys.get(AnalysisKeys.COVARIATES, model.baselineCovariates()), List.of());
    }

    /** @param common further covariates, with one effect for all visits */
    public static Adjustment of(Claims keys, Trial trial, List<String> covariates, List<String> common) {
        Design design = Design.of(trial, covariates, common);
        design.terms().stream()
                .filter(Term::varies)
                .map(Term::column)
                .distinct()
                .forEach(name -> keys.refuse(Fault.of(
                                name + " varies with time. Adjusting the analysis for it would undo the randomisation.")
                        .inColumn(name)));
        if (trial.subjectCount() <= design.width()) {
            keys.refuse(Fault.of("There are too few subjects for the analysis: " + trial.subjectCount() + " for "
                    + design.width() + " coefficients."));
        } else if (!design.varies()) {
            Collinearity.check(design, trial).forEach(keys::refuse);
        }
        return new Adjustment(trial, covariates, design);
    }

    /** Whether these subjects determine every coefficient. */
    public boolean isDetermined(int[] members) {
        return new Cholesky(design.width()).factor(design.crossProducts(members), design.width());
    }

    /**
     * An analysis of each visit, in words.
     *
     * @param regression such as {@code a logistic regression of response}
     * @param ofOneArm what is estimated if there are no arms, such as {@code the mean of CHG}
     * @param more sentences that follow where there are arms
     */
    public String describe(String regression, String ofOneArm, String more) {
        if (trial.arms().isNone()) {
            return START + ofOneArm + " over all subjects"
                    + (covariates.isEmpty() ? "." : ", from a regression on " + Prose.list(covariates) + ".");
        }
        return describeWithArms(regression, more);
    }

    /** The same, for an analysis that always has arms. */
    public String describeWithArms(String regression, String more) {
        var terms = new ArrayList<>(List.of("the arm"));
        terms.addAll(covariates);
        return START + regression + " on " + Prose.list(terms)
                + (trial.arms().count() > 2 ? ", with all arms in one model. " : ". ") + more;
    }
}
