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
    private final int visits;
    private final int[][] parameters;
    private final double[][] powers;
    private final List<Name> names = new ArrayList<>();

    /** A variance (of one visit, or of all) or a parameter of the covariances. */
    private record Name(boolean isVariance, int index) {}

    Structure(Covariance kind, int visits) {
        this.visits = visits;
        parameters = new int[entry(visits, 0)][];
        powers = new double[parameters.length][];
        var numbers = new HashMap<Name, Integer>();
        for (int j = 0; j < visits; j++) {
            for (int k = 0; k <= j; k++) {
                Map<Name, Double> factors = factors(kind, j, k);
                for (Name name : factors.keySet()) {
                    if (numbers.putIfAbsent(name, names.size()) == null) {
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

    private static Map<Name, Double> factors(Covariance kind, int j, int k) {
        boolean heterogeneous = kind == Covariance.US || kind.name().endsWith("H");
        boolean linear = kind == Covariance.US || kind == Covariance.CS || kind == Covariance.TOEP;
        var factors = new LinkedHashMap<Name, Double>();
        if (j == k || !linear) {
            factors.merge(new Name(true, heterogeneous ? j : -1), 0.5, Double::sum);
            factors.merge(new Name(true, heterogeneous ? k : -1), 0.5, Double::sum);
        }
        if (j > k) {
            switch (kind) {
                case US -> factors.put(new Name(false, entry(j, k)), 1.0);
                case CS, CSH -> factors.put(new Name(false, 0), 1.0);
                case TOEP, TOEPH -> factors.put(new Name(false, j - k), 1.0);
                case AR1, AR1H -> factors.put(new Name(false, 0), (double) (j - k));
                case AD, ADH -> IntStream.range(k, j).forEach(t -> factors.put(new Name(false, t), 1.0));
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

    /** The parameters of uncorrelated visits with these variances. */
    double[] independent(double[] variances) {
        double average = Matrices.sum(variances) / visits;
        return names.stream()
                .mapToDouble(name -> !name.isVariance ? 0 : name.index < 0 ? average : variances[name.index])
                .toArray();
    }

    double value(int entry, double[] theta) {
        return derivative(entry, theta, -1, -1);
    }

    double derivative(int entry, double[] theta, int place) {
        return derivative(entry, theta, place, -1);
    }

    /** The derivative by the parameters at two places; a place of -1 leaves that one out. */
    double derivative(int entry, double[] theta, int first, int second) {
        double product = 1;
        for (int place = 0; place < parameters[entry].length; place++) {
            double power = powers[entry][place];
            for (int order = (place == first ? 1 : 0) + (place == second ? 1 : 0); order > 0; order--) {
                product *= power--;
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
