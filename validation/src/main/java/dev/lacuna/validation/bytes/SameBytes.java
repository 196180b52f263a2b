package dev.lacuna.validation.bytes;

import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import dev.lacuna.validation.evidence.Jobs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The same plans in this JVM, in its interpreter, and in any other JVMs. */
public final class SameBytes implements Evidence {
    private static final int SHOWN_DIGITS = 12;

    private final List<Digests.Case> cases;
    private final Jvm own;
    private final List<Jvm> others;

    private SameBytes(List<Digests.Case> cases, Jvm own, List<Jvm> others) {
        this.cases = cases;
        this.own = own;
        this.others = others;
    }

    /** @param javas the executables of the other JVMs */
    public static SameBytes run(List<Path> javas, Jobs jobs) {
        return run(Digests.CASES.size(), javas, jobs);
    }

    static SameBytes run(int count, List<Path> javas, Jobs jobs) {
        Path thisJava = Path.of(System.getProperty("java.home"), "bin", "java");
        List<Jvm> others = jobs.map(
                "Comparing bytes with other JVMs",
                javas.size() + 1,
                k -> k == 0 ? Jvm.start(thisJava, "-Xint", count) : Jvm.start(javas.get(k - 1), "-Xmixed", count));
        List<Digests.Case> cases = Digests.CASES.subList(0, count);
        return new SameBytes(cases, new Jvm(Digests.thisJvm(), Digests.of(cases, jobs.threads())), others);
    }

    @Override
    public String id() {
        return "bytes";
    }

    @Override
    public String title() {
        return "The same bytes on other JVMs";
    }

    @Override
    public List<Check> checks() {
        var checks = new ArrayList<Check>();
        int files = Digests.FILES.size();
        for (Jvm other : others) {
            if (other.digests().isEmpty()) {
                checks.add(Check.equal(other.name(), "every file", own.fingerprint(), ""));
                continue;
            }
            for (int k = 0; k < own.digests().size(); k++) {
                String file = Digests.FILES.get(k % files) + " of "
                        + cases.get(k / files).name();
                checks.add(Check.equal(other.name(), file, own.digest(k), other.digest(k)));
            }
        }
        return checks;
    }

    private List<Jvm> all() {
        var all = new ArrayList<>(List.of(own));
        all.addAll(others);
        return all;
    }

    @Override
    public List<String> summary() {
        return all().stream()
                .map(jvm -> shown(jvm.fingerprint()) + "  " + jvm.name())
                .toList();
    }

    private static String shown(String digest) {
        return digest.isEmpty() ? "none" : digest.substring(0, SHOWN_DIGITS);
    }

    @Override
    public void write(Page page) {
        page.paragraph(
                "A short plan of each family and method was run in this JVM, again with its compilers off, and in"
                        + " each JVM given with --java. The files must be the same to the byte. A JVM's fingerprint is the"
                        + " SHA-256 of all its files' digests: the same version of Lacuna should give the same one on any"
                        + " machine.");
        Markup out = page.markup().open("dl");
        all().forEach(jvm -> page.term(shown(jvm.fingerprint()), jvm.name()));
        out.close();
        if (others.size() == 1) {
            page.note("No --java was given, so no other version of Java was compared.");
        }
        var table = new Table(List.of("Plan", Digests.FILES.get(0), Digests.FILES.get(1), "JVMs that finished"));
        for (int k = 0; k < cases.size(); k++) {
            int json = 2 * k;
            boolean same = others.stream()
                    .filter(other -> !other.digests().isEmpty())
                    .allMatch(other -> other.digest(json).equals(own.digest(json))
                            && other.digest(json + 1).equals(own.digest(json + 1)));
            table.add(List.of(
                    cases.get(k).name(),
                    shown(own.digest(json)),
                    shown(own.digest(json + 1)),
                    same ? "same" : "DIFFER"));
        }
        page.table("The start of each file's SHA-256 in this JVM", table);
    }
}
