package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Covariance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A covariance structure in SAS's parameters, on which Kenward and Roger's adjustment depends. In each of the nine,
 * every entry of Sigma is a product of powers of parameters, so one rule gives all derivatives. Entries are numbered
 * along the rows of the lower triangle.
 */
final class Structure {
    /** A place at which there is no parameter. */
    static final int NOWHERE = -1;

    /** The index of a variance that all visits share. */
    private static final int ALL_VISITS = -1;

    private final int visits;

    /** By entry and place: the index in theta of each parameter in the entry's product. */
    private final int[][] parameters;

    /** By entry and place: that parameter's power. */
    private final double[][] powers;

    /** By index in theta. */
    private final List<Name> names = new ArrayList<>();

    /** A variance, with its visit; or a parameter of the covariances, with whatever tells it from the others. */
    private record Name(boolean isVariance, int index) {
        static Name ofVariance(int visit) {
            return new Name(true, visit);
        }

        static Name ofCovariances(int index) {
            return new Name(false, index);
        }
    }

    Structure(Covariance kind, int visits) {
        this.visits = visits;
        parameters = new int[visits * (visits + 1) / 2][];
        powers = new double[parameters.length][];
        var numbers = new HashMap<Name, Integer>();
        for (int j = 0; j < visits; j++) {
            for (int k = 0; k <= j; k++) {
                Map<Name, Double> factors = factors(kind, j, k);
                for (Name name : factors.keySet()) {
                    if (!numbers.containsKey(name)) {
                        numbers.put(name, names.size());
                        names.add(name);
                    }
                }
                parameters[entry(j, k)] =
                        factors.keySet().stream().mapToInt(numbers::get).toArray();
                powers[entry(j, k)] =
                        factors.values().stream().mapToDouble(power -> power).toArray();
            }
        }
    }

    /**
     * Sigma_jk, for j from k up, as each parameter's power. In a linear structure a covariance is itself a parameter.
     * In the others it is sqrt(variance_j variance_k) times a correlation.
     */
    private static Map<Name, Double> factors(Covariance kind, int j, int k) {
        boolean heterogeneous = kind == Covariance.US || kind.name().endsWith("H");
        boolean linear = kind == Covariance.US || kind == Covariance.CS || kind == Covariance.TOEP;
        var factors = new LinkedHashMap<Name, Double>();
        if (j == k || !linear) {
            factors.merge(Name.ofVariance(heterogeneous ? j : ALL_VISITS), 0.5, Double::sum);
            factors.merge(Name.ofVariance(heterogeneous ? k : ALL_VISITS), 0.5, Double::sum);
        }
        if (j > k) {
            switch (kind) {
                case US -> factors.put(Name.ofCovariances(entry(j, k)), 1.0);
                case CS, CSH -> factors.put(Name.ofCovariances(0), 1.0);
                case TOEP, TOEPH -> factors.put(Name.ofCovariances(j - k), 1.0);
                case AR1, AR1H -> factors.put(Name.ofCovariances(0), (double) (j - k));
                case AD, ADH -> IntStream.range(k, j).forEach(t -> factors.put(Name.ofCovariances(t), 1.0));
            }
        }
        return factors;
    }

    static int entry(int j, int k) {
        return j >= k ? j * (j + 1) / 2 + k : k * (k + 1) / 2 + j;
    }

    int entries() {
        return parameters.length;
    }

    int size() {
        return names.size();
    }

    /** The parameters that an entry depends on. The derivatives below take places in this array. */
    int[] parametersOf(int entry) {
        return parameters[entry];
    }

    /** The place of a parameter among an entry's, or {@link #NOWHERE}. */
    int placeOf(int parameter, int entry) {
        for (int place = 0; place < parameters[entry].length; place++) {
            if (parameters[entry][place] == parameter) {
                return place;
            }
        }
        return NOWHERE;
    }

    /** The parameters of uncorrelated visits with these variances. */
    double[] independent(double[] variances) {
        double average = Matrices.sum(variances) / visits;
        var theta = new double[size()];
        for (int r = 0; r < theta.length; r++) {
            Name name = names.get(r);
            if (name.isVariance) {
                theta[r] = name.index == ALL_VISITS ? average : variances[name.index];
            }
        }
        return theta;
    }

    double value(int entry, double[] theta) {
        return derivative(entry, theta, NOWHERE, NOWHERE);
    }

    double derivative(int entry, double[] theta, int place) {
        return derivative(entry, theta, place, NOWHERE);
    }

    /** The derivative by the parameters at two places; {@link #NOWHERE} leaves that one out. */
    double derivative(int entry, double[] theta, int first, int second) {
        double product = 1;
        for (int place = 0; place < parameters[entry].length; place++) {
            double power = powers[entry][place];
            int order = (place == first ? 1 : 0) + (place == second ? 1 : 0);
            // Each derivative takes t^power to power t^(power - 1).
            for (int taken = 0; taken < order; taken++) {
                product *= power;
                power--;
            }
            if (product == 0) {
                return 0;
            }
            product *= raise(theta[parameters[entry][place]], power);
        }
        return product;
    }

    /** For a multiple of one half. */
    private static double raise(double base, double power) {
        int whole = (int) Math.floor(power);
        double result = whole == power ? 1 : Math.sqrt(base);
        return whole == 0 ? result : result * (whole == 1 ? base : FastMath.pow(base, whole));
    }
}
