package dev.lacuna.engine.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TrialBuilderTest {
    private final TrialBuilder builder = new TrialBuilder(List.of("c", "a", "b"), List.of("1"));

    @Test
    void everyColumnFollowsItsSubjectIntoSortedOrder() {
        double[][] values = {{3}, {1}, {Double.NaN}};
        Trial trial = builder.arms("ARM", List.of("Placebo", "High", "Low"), "Placebo")
                .outcome("Y", values)
                .covariate("BASE", new double[] {30, 10, 20})
                .factor("SEX", List.of("F", "M", "M"))
                .build();
        values[0][0] = 99;

        assertThat(trial.subjects()).containsExactly("a", "b", "c");
        assertThat(trial.arms().levels()).containsExactly("Placebo", "High", "Low");
        assertThat(trial.arms().ofSubject()).containsExactly(1, 2, 0);
        assertThat(trial.grid().values()).isEqualTo(new double[][] {{1}, {Double.NaN}, {3}});
        assertThat(((Covariate.Numeric) trial.covariates().get(0)).values()).containsExactly(10, 20, 30);
        assertThat(((Covariate.Factor) trial.covariates().get(1)).codes()).containsExactly(1, 1, 0);
    }

    @Test
    void aColumnThatDoesNotFitIsNamed() {
        assertThatThrownBy(() -> builder.covariate("BASE", new double[4]))
                .hasMessage("BASE has 4 values for 3 subjects.");
        assertThatThrownBy(() -> builder.covariate("BASE", new double[] {1, Double.NaN, 2}))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> builder.outcome("Y", new double[3][2])).hasMessageContaining("each visit");
        assertThatThrownBy(() -> builder.arms("ARM", List.of("A", "B", "A"), "C"))
                .hasMessageContaining("reference arm C");
        assertThatThrownBy(() -> new TrialBuilder(List.of("a", "a"), List.of("1")))
                .hasMessageContaining("twice");
    }
}
