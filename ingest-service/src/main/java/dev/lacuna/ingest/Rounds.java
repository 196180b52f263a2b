package dev.lacuna.ingest;

import dev.lacuna.engine.run.Study;
import dev.lacuna.platform.events.Lane;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Chooses the lane for each round anew, since a run that keeps doubling its imputations becomes large. */
@Singleton
class Rounds {
    private final long largeWork;

    Rounds(@ConfigProperty(name = "lacuna.runs.large-work") long largeWork) {
        this.largeWork = largeWork;
    }

    Round of(Study study, int number) {
        return new Round(
                number, study.work(number) > (double) largeWork ? Lane.LARGE : Lane.SMALL, study.tasks(number));
    }
}
