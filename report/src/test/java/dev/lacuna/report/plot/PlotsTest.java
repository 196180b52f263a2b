package dev.lacuna.report.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.report.Parsed;
import dev.lacuna.report.markup.Markup;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Positions are read off the axes, as a reader would read them. */
class PlotsTest {
    @ParameterizedTest
    @CsvSource({
        "-6.01, 0, −7 −6 −5 −4 −3 −2 −1 0",
        "0.1, 0.3, 0.10 0.15 0.20 0.25 0.30",
        "0, 97, 0 20 40 60 80 100",
        "5, 5, 4.4 4.6 4.8 5.0 5.2 5.4 5.6",
        "0, 0, −1.0 −0.5 0.0 0.5 1.0",
        "NaN, Infinity, 0.0 0.2 0.4 0.6 0.8 1.0",
        "0, 4e-12, 0 1e−12 2e−12 3e−12 4e−12"
    })
    void ticksAreRoundAndCoverTheValues(double a, double b, String labels) {
        assertThat(labels(Axis.covering("", new Range().add(a, b)))).isEqualTo(labels);
    }

    @ParameterizedTest
    @CsvSource({"0.4, 6, 0.5 1 2 5", "0.75, 1.3, 0.8 0.9 1.0 1.1 1.2 1.3", "0.01, 300, 0.01 0.1 1 10 100"})
    void ratiosHaveRoundTicksAtTheirLogarithms(double a, double b, String labels) {
        Axis axis = Axis.ratios("", new Range().add(Math.log(a), Math.log(b)));
        assertThat(labels(axis)).isEqualTo(labels);
        assertThat(axis.ticks())
                .allSatisfy(tick ->
                        assertThat(Math.exp(tick.value())).isCloseTo(Double.parseDouble(tick.label()), within(1e-9)));
    }

    @Test
    void aForestPlotPutsEstimatesAndLimitsOnItsAxis() {
        Parsed svg = forest(List.of(
                new ForestPlot.Row("a", -2.5, -3.5, -1.5, true, "", ""),
                new ForestPlot.Row("b", -1, Double.NEGATIVE_INFINITY, 0.5, false, "", ""),
                new ForestPlot.Row("c", NaN, NaN, NaN, false, "", "")));
        double zero = svg.number("//text[.='0']/@x");
        double unit = (zero - svg.number("//text[.='−4']/@x")) / 4;

        assertThat(svg.points("//path[@class='guide']").get(0)[0]).isEqualTo(zero);
        assertThat(svg.points("//path[@class='filled']").get(0)[0]).isCloseTo(zero - 2.5 * unit, within(0.15));
        assertThat(svg.points("//path[@class='hollow']").get(0)[0]).isCloseTo(zero - unit, within(0.15));
        List<double[]> closed = svg.points("//path[@class='interval'][1]");
        assertThat(closed.get(0)[0]).isCloseTo(zero - 3.5 * unit, within(0.15));
        assertThat(closed.get(1)[0]).isCloseTo(zero - 1.5 * unit, within(0.15));
        assertThat(svg.points("//path[@class='interval'][2]").get(0)[0]).isCloseTo(zero - 4 * unit, within(0.15));
        assertThat(svg.all("//path[@class='interval']")).hasSize(2);
    }

    @Test
    void aLongForestPlotIsCutIntoDrawingsThatFitAPage() {
        Parsed svg = forest(Collections.nCopies(200, new ForestPlot.Row("a", -2, -3, -1, true, "", "")));
        assertThat(svg.all("//path[@class='filled']")).hasSize(200);
        assertThat(svg.all("//svg/@viewBox"))
                .allSatisfy(box -> assertThat(Double.parseDouble(box.substring(box.lastIndexOf(' '))))
                        .isLessThan(500));
    }

    @Test
    void aLineBreaksAtNaNAndLabelsKeepApart() {
        double[] x = {0, 1, 2, 3};
        var panel = new Panel(
                "t", "d", Panel.Size.HALF, Axis.categories("", List.of("A", "B", "C", "D")), Axis.between("", 0, 10));
        Parsed svg = draw(out -> LinePlot.draw(
                out,
                panel,
                List.of(
                        new LinePlot.Line(
                                "low", x, new double[] {10, NaN, 4, 0}, new double[] {10, NaN, 2, 0}, new double[] {
                                    10, NaN, 6, 0
                                }),
                        new LinePlot.Line("high", x, new double[] {1, 1, 1, 0.1}))));

        // The box runs from 178 up to 28, so a unit is 15.
        String line = "//path[@class='line s0']";
        assertThat(svg.points(line)).extracting(point -> point[1]).containsExactly(28.0, 118.0, 178.0);
        assertThat(svg.one(line + "/@d")).matches("M[^L]*M[^L]*L[^L]*");
        assertThat(svg.points(line).get(1)[0]).isEqualTo(svg.number("//text[.='C']/@x"));
        assertThat(svg.points("//path[@class='bar s0']"))
                .extracting(point -> point[1])
                .containsSequence(148.0, 88.0);
        assertThat(svg.number("//text[.='low']/@y") - svg.number("//text[.='high']/@y"))
                .isCloseTo(13, within(0.1));
    }

    @Test
    void crowdedCategoriesAreThinnedButKeepTheLast() {
        List<String> days =
                IntStream.rangeClosed(1, 60).mapToObj(day -> "D" + day).toList();
        var panel = new Panel("t", "d", Panel.Size.HALF, Axis.categories("", days), Axis.between("", 0, 1));
        Parsed svg = draw(out -> ScatterPlot.draw(out, panel, new double[] {59}, new double[] {0.2}, NaN, NaN));
        assertThat(svg.all("//text[starts-with(., 'D')]")).contains("D60").hasSizeBetween(5, 10);
        assertThat(svg.points("//path[@class='thin']"))
                .containsExactly(new double[] {svg.number("//text[.='D60']/@x"), 148});
    }

    @Test
    void aMapHatchesTheTilesThatAreNotSignificant() {
        List<Double> grid = List.of(-2.0, 0.0, 2.0);
        var p = List.of(List.of(0.01, 0.2, 0.3), List.of(0.01, 0.01, 0.05), List.of(0.01, 0.01, 0.01));
        Parsed svg = draw(out -> new SignificanceMap(grid, grid, p, 0.05, new double[] {-1, 1.5, NaN}, 1.5)
                .draw(out, "t", "d", "x", "y"));
        double zero = svg.number("//text[@class='middle'][.='0']/@x");
        double unit = (svg.number("//text[@class='middle'][.='3']/@x") - zero) / 3;

        // y runs from -3 at 326 to 3 at 6. Each box is four points, from its lower left corner.
        List<double[]> hatched = svg.points("//clipPath[1]/path");
        assertThat(hatched).hasSize(8);
        assertThat(hatched.get(0)).containsExactly(new double[] {zero - unit, 326}, within(0.15));
        assertThat(hatched.get(4)).containsExactly(new double[] {zero + unit, 219.3}, within(0.15));
        assertThat(hatched.get(6)).containsExactly(new double[] {zero + 3 * unit, 112.7}, within(0.15));
        List<double[]> boundary = svg.points("//g/path[@class='boundary']");
        assertThat(boundary).hasSize(2);
        assertThat(boundary.get(0)).containsExactly(new double[] {zero - unit, 272.7}, within(0.15));
        assertThat(svg.points("//path[@class='hollow crossing']").get(0))
                .containsExactly(new double[] {zero + 1.5 * unit, 166}, within(0.15));
    }

    @Test
    void longLabelsKeepBothEndsAndWholeCharacters() {
        assertThat(Lettering.wrap("Jump to reference with a further delta of 12", 110, 2))
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("Jump to reference"),
                        last -> assertThat(last)
                                .startsWith("with")
                                .contains("…")
                                .endsWith("of 12"));
        assertThat(Lettering.shorten("😀".repeat(30), 57)).matches("(😀)+…(😀)+");
    }

    private static String labels(Axis axis) {
        return String.join(" ", axis.ticks().stream().map(Axis.Tick::label).toList());
    }

    private static Parsed forest(List<ForestPlot.Row> rows) {
        return draw(
                out -> new ForestPlot("t", "d", Axis.between("", -4, 1), "Scenario", "Difference", 0).draw(out, rows));
    }

    private static Parsed draw(Consumer<Markup> plot) {
        Markup out = new Markup().open("figure");
        plot.accept(out);
        return new Parsed(out.close().toUtf8());
    }
}
