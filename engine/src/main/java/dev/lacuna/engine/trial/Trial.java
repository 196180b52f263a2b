package dev.lacuna.engine.trial;

import java.util.List;
import java.util.Optional;

/**
 * A trial in canonical form: subjects sorted by id, so that the order of a file's rows changes nothing.
 *
 * @param visits labels, in time order
 * @param covariates every column that the plan names as a covariate
 */
public record Trial(
        List<String> subjects, List<String> visits, Arms arms, Outcome outcome, List<Covariate> covariates) {

    public Trial {
        subjects = List.copyOf(subjects);
        visits = List.copyOf(visits);
        covariates = List.copyOf(covariates);
        for (int i = 1; i < subjects.size(); i++) {
            if (subjects.get(i - 1).compareTo(subjects.get(i)) >= 0) {
                throw new IllegalArgumentException("Subjects must be distinct and sorted by id");
            }
        }
    }

    public int subjectCount() {
        return subjects.size();
    }

    public int visitCount() {
        return visits.size();
    }

    /** The covariate of that name; letter case counts only where two names differ by nothing else. */
    public Optional<Covariate> covariate(String name) {
        Covariate loose = null;
        for (Covariate covariate : covariates) {
            if (covariate.name().equals(name)) {
                return Optional.of(covariate);
            }
            if (loose == null && covariate.name().equalsIgnoreCase(name)) {
                loose = covariate;
            }
        }
        return Optional.ofNullable(loose);
    }
}
