package dev.lacuna.engine.impute;

/**
 * Imputes a subject who was seen after their event, in a family whose outcomes are normal only given something unseen:
 * latent values, or a weight. The fit left those outcomes out, but they bear on what is unseen, so it is drawn again.
 */
public interface SeenAfterEvent {
    /**
     * Writes the course's missing values from {@code from} on, and changes nothing else.
     *
     * @param from the gaps before it have been imputed, and count as observed
     */
    void impute(Assumption assumption, int event, int from);
}
