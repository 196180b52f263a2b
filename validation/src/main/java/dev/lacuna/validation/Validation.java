package dev.lacuna.validation;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.io.text.SafeCsv;
import dev.lacuna.validation.bytes.SameBytes;
import dev.lacuna.validation.calibration.Calibration;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import dev.lacuna.validation.evidence.Jobs;
import dev.lacuna.validation.gallery.Gallery;
import dev.lacuna.validation.methods.Agreement;
import dev.lacuna.validation.trials.RepeatedTrials;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The evidence about this installation.
 *
 * @param quick whether the simulations were cut short
 */
public record Validation(boolean quick, List<Evidence> parts) {
    private static final int QUICK_REPLICATES = 120;
    private static final int QUICK_TRIALS = 400;
    private static final int QUICK_AWKWARD_TRIALS = 60;

    /** @param javas the executables of further JVMs, which must give the same bytes */
    public static Validation run(boolean quick, List<Path> javas, Jobs jobs) {
        return new Validation(
                quick,
                List.of(
                        Agreement.run(jobs),
                        Calibration.run(quick ? QUICK_REPLICATES : Calibration.FULL_REPLICATES, jobs),
                        RepeatedTrials.run(quick ? QUICK_TRIALS : RepeatedTrials.FULL_TRIALS, jobs),
                        Gallery.run(quick ? QUICK_AWKWARD_TRIALS : Gallery.FULL_REPLICATES, jobs),
                        // Last, so that this JVM has compiled the engine as far as it will.
                        SameBytes.run(javas, jobs)));
    }

    public boolean holds() {
        return parts.stream().allMatch(part -> failures(part).isEmpty());
    }

    static List<Check> failures(Evidence part) {
        return part.checks().stream().filter(check -> !check.holds()).toList();
    }

    String verdict() {
        int checks = parts.stream().mapToInt(part -> part.checks().size()).sum();
        int failed = parts.stream().mapToInt(part -> failures(part).size()).sum();
        return holds()
                ? "All " + Numbers.count(checks) + " checks hold."
                : "FAILED: " + Numbers.count(failed) + " of " + Numbers.count(checks) + " checks.";
    }

    /** Empty for the full study. */
    String caveat() {
        return quick
                ? "This is a quick run, not the full study. With so few replicates its bounds are wide and its planted"
                        + " errors large, so it does not qualify the software."
                : "";
    }

    static String tally(Evidence part) {
        int checks = part.checks().size();
        return (checks - failures(part).size()) + " of " + checks + " checks hold";
    }

    static String describe(Check check) {
        String wanted = check.lower().isEmpty() ? check.expected() : check.lower() + " to " + check.upper();
        String obtained = check.obtained().isEmpty() ? "nothing" : check.obtained();
        return check.subject() + ", " + check.quantity() + ": expected " + wanted + ", obtained " + obtained;
    }

    /** For the terminal. */
    public String summary() {
        var lines = new ArrayList<String>();
        for (Evidence part : parts) {
            lines.add(part.title() + ": " + tally(part));
            part.summary().forEach(line -> lines.add("  " + line));
            failures(part).forEach(check -> lines.add("  FAILS: " + describe(check)));
            lines.add("");
        }
        lines.add(verdict());
        lines.add(caveat());
        return String.join("\n", lines);
    }

    /** A row for each check. */
    public byte[] csv() {
        var rows = new ArrayList<List<String>>();
        rows.add(List.of("study", "part", "subject", "quantity", "expected", "lower", "upper", "obtained", "holds"));
        for (Evidence part : parts) {
            for (Check check : part.checks()) {
                rows.add(List.of(
                        quick ? "quick" : "full",
                        part.id(),
                        check.subject(),
                        check.quantity(),
                        check.expected(),
                        check.lower(),
                        check.upper(),
                        check.obtained(),
                        Boolean.toString(check.holds())));
            }
        }
        return SafeCsv.write(rows);
    }

    public byte[] html() {
        return ValidationHtml.write(this);
    }
}
