package dev.lacuna.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanWriter;
import org.junit.jupiter.api.Test;

/** The plan that results record has only the keys that mean something, and reads back to the same run. */
class EchoedPlanTest {
    @Test
    void latentGrowthHasNoCovarianceOrSampler() {
        assertThat(echoed(Designs.growth("covariates: AGE", "")))
                .contains("\"loadings\"", "\"seed\"", "\"covariates\"")
                .doesNotContain("\"covariance", "\"sampler\"", "\"commonCovariates\"", "\"gaps\"");
    }

    @Test
    void aCrossoverHasASeedOnlyIfItImputes() {
        assertThat(echoed(Designs.crossover("transform: log", "")))
                .doesNotContain("\"covaria", "\"seed\"", "\"lsMeans\"", "\"ancova\"", "\"gaps\"");
        assertThat(echoed(Designs.crossover("transform: log", "inference: {method: mcem}")))
                .contains("\"seed\"");
    }

    @Test
    void theOthersKeepWhatApplies() {
        assertThat(echoed(new Example().read()))
                .contains("\"covariance\"", "\"sampler\"", "\"seed\"", "\"gaps\"", "\"lsMeans\"", "\"transform\"");
        assertThat(echoed(new Example().plan("inference: {method: likelihood}").read()))
                .contains("\"lsMeans\"")
                .doesNotContain("\"seed\"", "\"gaps\"");
        assertThat(echoed(new Example()
                        .plan("model: {family: binary, response: {atMost: 12}}")
                        .read()))
                .doesNotContain("\"transform\"", "\"lsMeans\"");
        assertThat(echoed(new Example()
                        .plan("scenarios: [{delta: {amount: 1, lag: [1, 1, 1]}}]")
                        .read()))
                .doesNotContain("\"kind\"");
    }

    private static String echoed(Intake intake) {
        byte[] echoed = PlanWriter.write(new PlanFile(intake.data(), intake.plan()));
        assertThat(Schemas.errors("plan", echoed)).isEmpty();
        assertThat(IntakeCodec.decode(IntakeCodec.encode(intake)).plan()).isEqualTo(intake.plan());
        return new String(echoed, UTF_8);
    }
}
