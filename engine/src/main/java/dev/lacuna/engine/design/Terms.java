package dev.lacuna.engine.design;

import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The main effects. A factor has an indicator for each level but its first. */
public final class Terms {
    public static final Term INTERCEPT = new Intercept();

    private Terms() {}

    /** Of these covariates, which the trial must have. */
    public static List<Term> of(Trial trial, List<String> covariates) {
        var terms = new ArrayList<Term>();
        for (String name : covariates) {
            terms.addAll(of(trial.covariate(name).orElseThrow()));
        }
        return terms;
    }

    public static List<Term> of(Arms arms) {
        var terms = new ArrayList<Term>();
        for (int arm = 1; arm < arms.count(); arm++) {
            terms.add(new OfArm(arms.name() + "=" + arms.levels().get(arm), arms.name(), arm));
        }
        return terms;
    }

    private static List<Term> of(Covariate covariate) {
        boolean varies = covariate instanceof Covariate.Varying;
        List<Covariate> byVisit =
                covariate instanceof Covariate.Varying varying ? varying.byVisit() : List.of(covariate);
        String name = covariate.name();
        if (!(byVisit.get(0) instanceof Covariate.Factor factor)) {
            var values = new double[byVisit.size()][];
            Arrays.setAll(values, j -> ((Covariate.Numeric) byVisit.get(j)).values());
            return List.of(new OfNumber(name, varies, values));
        }
        var codes = new int[byVisit.size()][];
        Arrays.setAll(codes, j -> ((Covariate.Factor) byVisit.get(j)).codes());
        var terms = new ArrayList<Term>();
        for (int level = 1; level < factor.levels().size(); level++) {
            terms.add(new OfLevel(
                    name + "=" + factor.levels().get(level),
                    name,
                    factor.levels().size(),
                    varies,
                    codes,
                    level));
        }
        return terms;
    }

    private record Intercept() implements Term {
        @Override
        public String label() {
            return Design.INTERCEPT;
        }

        @Override
        public String column() {
            return Design.INTERCEPT;
        }

        @Override
        public double value(int subject, int visit, int arm) {
            return 1;
        }

        @Override
        public boolean dependsOnSubject() {
            return false;
        }
    }

    private record OfArm(String label, String column, int level) implements Term {
        @Override
        public double value(int subject, int visit, int arm) {
            return arm == level ? 1 : 0;
        }

        @Override
        public boolean dependsOnArm() {
            return true;
        }

        @Override
        public boolean dependsOnSubject() {
            return false;
        }
    }

    /** @param values by visit, if it varies, and then by subject */
    private record OfNumber(String column, boolean varies, double[][] values) implements Term {
        @Override
        public String label() {
            return column;
        }

        @Override
        public double value(int subject, int visit, int arm) {
            return values[varies ? visit : 0][subject];
        }
    }

    /** @param codes by visit, if it varies, and then by subject */
    private record OfLevel(String label, String column, int levels, boolean varies, int[][] codes, int level)
            implements Term {
        @Override
        public double value(int subject, int visit, int arm) {
            return codes[varies ? visit : 0][subject] == level ? 1 : 0;
        }
    }
}
