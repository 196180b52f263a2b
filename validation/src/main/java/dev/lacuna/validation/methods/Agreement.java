package dev.lacuna.validation.methods;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import dev.lacuna.validation.evidence.Jobs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Each method's results, beside those that other software or a closed form gives for the same trial. */
public final class Agreement implements Evidence {
    private final List<Row> rows;

    private record Row(Method method, Expected expected, double obtained) {
        Check check() {
            double value = expected.value();
            double reach = expected.tolerance();
            return Check.between(method.name(), expected.quantity(), value, value - reach, value + reach, obtained);
        }
    }

    private Agreement(List<Row> rows) {
        this.rows = rows;
    }

    public static Agreement run(Jobs jobs) {
        return run(methods(), Expected.all(), jobs);
    }

    static List<Method> methods() {
        return Catalogue.GROUPS.stream()
                .flatMap(group -> group.methods().stream())
                .toList();
    }

    static Agreement run(List<Method> methods, List<Expected> expected, Jobs jobs) {
        List<Quantities> obtained = jobs.map(
                "Comparing each method with other software", methods.size(), k -> obtain(methods.get(k), jobs));
        var rows = new ArrayList<Row>();
        for (int k = 0; k < methods.size(); k++) {
            for (Expected one : expected) {
                if (one.method().equals(methods.get(k).id())) {
                    rows.add(new Row(methods.get(k), one, obtained.get(k).get(one.quantity())));
                }
            }
        }
        return new Agreement(rows);
    }

    /** A method that gives no answer fails its checks, and the rest go on. */
    private static Quantities obtain(Method method, Jobs jobs) {
        try {
            return method.run().get();
        } catch (RefusedException | FitException e) {
            jobs.progress().accept(method.name() + " gave no answer. " + e.getMessage());
            return new Quantities();
        }
    }

    @Override
    public String id() {
        return "methods";
    }

    @Override
    public String title() {
        return "Methods against other software";
    }

    @Override
    public List<Check> checks() {
        return rows.stream().map(Row::check).toList();
    }

    @Override
    public List<String> summary() {
        return List.of(
                rows.stream().map(Row::method).distinct().count() + " methods, against R, JAGS and closed forms");
    }

    @Override
    public void write(Page page) {
        page.paragraph("Each method was run on a fixed, simulated trial of 24 to 100 subjects. The expected values were"
                + " computed once from the same files, by the software named. The test is the one in Lacuna's source"
                + " that covers the method; it runs with every build, not here. Where a source is called corrected or"
                + " reconstructed, the manual's page on the method lists the differences.");
        page.paragraph("Where nothing is random, the tolerance allows only for rounding and for the other program's"
                + " convergence. Otherwise it is 4.5 Monte Carlo standard errors of the difference. Monte Carlo EM and"
                + " matching have no peer, and are held to a share of the exact fit's standard error. Strategies and"
                + " deltas use conditional means and the jackknife.");
        for (Catalogue.Group group : Catalogue.GROUPS) {
            Markup out = page.markup().element("h3", group.title()).open("dl");
            var table = new Table(List.of("Quantity", "Expected", "Obtained", "Tolerance", "Check"));
            for (Method method : group.methods()) {
                List<Row> own =
                        rows.stream().filter(row -> row.method.equals(method)).toList();
                String from =
                        own.stream().map(row -> row.expected.from()).distinct().collect(Collectors.joining(", "));
                out.open("div").element("dt", method.name()).open("dd");
                out.element("span", method.source() + ". Expected from: " + from + ".")
                        .open("br")
                        .closeEmpty();
                out.open("span", "note")
                        .text("Test: " + method.test())
                        .close()
                        .close()
                        .close();
                table.group(method.name());
                own.forEach(row -> table.add(cells(row)));
            }
            out.close();
            page.table(group.title(), table);
        }
    }

    private static List<String> cells(Row row) {
        double tolerance = row.expected.tolerance();
        int decimals = Math.max(0, Numbers.threeDigits(tolerance) - 1);
        return List.of(
                row.expected.quantity(),
                Numbers.fixed(row.expected.value(), decimals),
                Numbers.fixed(row.obtained, decimals),
                Numbers.exact(tolerance),
                Check.verdict(row.check().holds()));
    }
}
