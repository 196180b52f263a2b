package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanReader;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives {@link Intake} damaged files. It is a program so that it can have a small heap of its own. */
final class ReaderFuzz {
    /** Only to end a hang: a case takes milliseconds. */
    private static final int PATIENCE_SECONDS = 60;

    private static final String DATA =
            "version: 1\ndata: {subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: NY";
    private static final String PLAN = DATA + "}\nmodel: {covariates: [NBASE, SITE]}\n";

    private static final List<String> PLANS = List.of(
            DATA + """
            , visits: [Week 2, Week 4, Week 12], categorical: [SITE],
              where: {SITE: ['006', '007', '008']}, encoding: windows-1252, decimal: point}
            model:  # as in the protocol
              covariates: &terms [NBASE, SITE]
            inference: {method: bayes, imputations: 20, burnIn: 50, thin: 2, seed: 7}
            scenarios:
              - {name: "MAR", strategy: MAR}
              - name: Shifted
                strategy: J2R
                delta: {amount: 2.5}
            analysis: {model: ancova, covariates: *terms}
            tippingPoints: [{scenario: MAR, visit: Week 12}]
            """,
            DATA + "}\ninference: {method: conditional-mean}\nscenarios: [{strategy: CIR}]\n",
            DATA + "}\nmodel: {family: latent-growth}\n",
            DATA + "}\nanalysis: {model: logistic, response: {atMost: 12.5}}\n");

    private static final List<List<String>> TABLE = table();
    private static final byte[] CSV = Saved.csv(TABLE, ",");

    enum Kind {
        CSV,
        XPT,
        SAS7BDAT,
        XLSX_PARTS,
        XLSX_ZIP,
        DATASET_JSON,
        YAML_PLAN,
        JSON_PLAN
    }

    private record Input(byte[] plan, byte[] data) {}

    private ReaderFuzz() {}

    /** Takes a seed, a number of cases of each kind, and a folder for the inputs that fail. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        long seed = Long.parseLong(arguments[0]);
        ExecutorService worker = Executors.newSingleThreadExecutor();
        int failures = 0;
        for (Kind kind : Kind.values()) {
            List<Input> whole = fixtures(kind);
            whole.forEach(ReaderFuzz::read);
            var random = new Random(31 * seed + kind.name().hashCode());
            int accepted = 0;
            int refused = 0;
            for (int index = 0; index < Integer.parseInt(arguments[1]); index++) {
                Input input = damaged(kind, whole.get(random.nextInt(whole.size())), random);
                try {
                    boolean isRead = worker.submit(() -> isAccepted(input)).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
                    accepted += isRead ? 1 : 0;
                    refused += isRead ? 0 : 1;
                } catch (ExecutionException | TimeoutException e) {
                    Path folder = Files.createDirectories(Path.of(arguments[2], kind + "-" + index));
                    Files.write(folder.resolve("plan"), input.plan());
                    Files.write(folder.resolve("data"), input.data());
                    System.err.println("Failed: " + folder);
                    Objects.requireNonNullElse(e.getCause(), e).printStackTrace(System.err);
                    if (++failures == 20 || e instanceof TimeoutException) {
                        System.exit(1);
                    }
                }
            }
            System.out.println(kind + ": " + accepted + " accepted, " + refused + " refused");
        }
        System.exit(failures == 0 ? 0 : 1);
    }

    private static boolean isAccepted(Input input) {
        Intake intake;
        try {
            intake = read(input);
        } catch (RefusedException refused) {
            if (refused.faults().isEmpty()) {
                throw new AssertionError("A refusal has no fault", refused);
            }
            for (Fault fault : refused.faults()) {
                if (fault.message().contains("Exception") || (fault.file() == null && !isReadable(input))) {
                    throw new AssertionError("Not a located fault: " + fault, refused);
                }
            }
            return false;
        }
        // The services work from the stored form.
        if (!IntakeCodec.decode(IntakeCodec.encode(intake)).dataSha256().equals(intake.dataSha256())) {
            throw new AssertionError("The trial changes when it is stored");
        }
        return true;
    }

    /** A fault of the model, such as too few subjects, belongs to no file. It needs a trial to have been read. */
    private static boolean isReadable(Input input) {
        PlanFile plan = PlanReader.attempt(Source.of("plan", input.plan()), Limits.DEFAULT)
                .usable();
        var faults = new ArrayList<Fault>();
        return plan != null
                && (plan.readTrial(new Uploads(Source.of("data", input.data())), Limits.DEFAULT, faults)
                                .isPresent()
                        || faults.stream().allMatch(fault -> fault.file() != null));
    }

    private static Intake read(Input input) {
        return Intake.read(
                Source.of("plan", input.plan()), spec -> new Uploads(Source.of("data", input.data())), Limits.DEFAULT);
    }

    private static Input damaged(Kind kind, Input whole, Random random) {
        var mutations = new Mutations(random);
        String data = new String(whole.data(), ISO_8859_1);
        return switch (kind) {
            case YAML_PLAN, JSON_PLAN ->
                new Input(bytes(mutations.ofText(new String(whole.plan(), ISO_8859_1))), whole.data());
            case XPT, SAS7BDAT, XLSX_ZIP -> new Input(whole.plan(), bytes(mutations.ofBinary(data)));
            case CSV, DATASET_JSON -> {
                byte[] text = bytes(mutations.ofText(data));
                yield new Input(whole.plan(), random.nextInt(10) == 0 ? Saved.gzip(text) : text);
            }
            case XLSX_PARTS -> {
                Map<String, String> parts = parts();
                String part = random.nextBoolean()
                        ? "xl/2.xml"
                        : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
                parts.put(part, mutations.ofText(parts.get(part)));
                yield new Input(whole.plan(), Saved.zip(parts, ISO_8859_1));
            }
        };
    }

    private static List<Input> fixtures(Kind kind) {
        return switch (kind) {
            case CSV ->
                ofData(
                        CSV,
                        bytes("Study 12\n"
                                + new String(CSV, ISO_8859_1)
                                        .replace("\"", "")
                                        .replace(',', ';')
                                        .replace('.', ',')));
            case XPT -> ofData(Saved.xpt(TABLE, false), Saved.xpt(TABLE, true));
            case SAS7BDAT ->
                ofData(IntStream.range(0, 6).mapToObj(ReaderFuzz::dataSet).toArray(byte[][]::new));
            case XLSX_PARTS, XLSX_ZIP -> ofData(Saved.zip(parts()));
            case DATASET_JSON ->
                ofData(
                        Saved.json(TABLE, "{\"records\": %2$d, %1$s, \"rows\": [%3$s]}", ","),
                        Saved.json(TABLE, "{\"rows\": [%3$s], %1$s}", ","),
                        bytes(new String(Saved.json(TABLE, "{%1$s}\n%3$s\n", "\n"), ISO_8859_1)
                                .replace("integer", "decimal")));
            case YAML_PLAN ->
                PLANS.stream().map(plan -> new Input(bytes(plan), CSV)).toList();
            case JSON_PLAN ->
                fixtures(Kind.YAML_PLAN).stream()
                        .map(ReaderFuzz::read)
                        .map(intake -> new Input(PlanWriter.write(new PlanFile(intake.data(), intake.plan())), CSV))
                        .toList();
        };
    }

    private static List<Input> ofData(byte[]... files) {
        return Stream.of(files).map(data -> new Input(bytes(PLAN), data)).toList();
    }

    private static byte[] dataSet(int layout) {
        var file = new SasFile(TABLE);
        file.word = layout % 2 == 0 ? 4 : 8;
        file.order = layout < 3 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        file.compression = List.of(SasFile.Compression.values()).get(layout % 3);
        file.release = "9.0000M0";
        file.padding = new byte[4];
        file.deleted = Set.of(2, 50);
        file.renamed = layout == 4;
        return file.bytes();
    }

    private static Map<String, String> parts() {
        String sheet = Saved.sheet(TABLE).replace("t='inlineStr'><is><t>Drug</t></is>", "s='3' t='s'><v>0</v>");
        Map<String, String> parts = Saved.parts(
                "<si><r><t>Dr</t></r><r><t>u_x0067_</t></r></si>", Saved.sheet(List.of(List.of("Notes"))), sheet);
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        return parts;
    }

    private static List<List<String>> table() {
        return new Example()
                .csv()
                .replace("BASE,SITE,Y", "NBASE,SITE,NY")
                .lines()
                .limit(61)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }
}
