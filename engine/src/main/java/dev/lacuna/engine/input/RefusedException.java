package dev.lacuna.engine.input;

import java.util.List;

/** The plan or the data are bad. Carries every fault that was found. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public RefusedException(List<Fault> faults) {
        // The message can reach a log, so it quotes no fault.
        super("Refused with " + faults.size() + (faults.size() == 1 ? " fault" : " faults"));
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
