package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code model.times}, for whichever components of a plan need the visits' times and not only their order. */
public final class VisitTimes {
    public static final Key<List<Double>> KEY =
            Key.of("model.times", NumberForm.ANY.list(), "Each visit's time; by default the number in its label.");

    /** The dash of "Day -7" is a sign; that of "V-1" is not. */
    private static final String LABEL = "(\\D*?)((?:(?<!\\S)-)?\\d+(?:\\.\\d+)?)(\\D*)";

    private final Claims keys;
    private final List<String> visits;

    /** @param keys the plan's */
    public VisitTimes(Claims keys, List<String> visits) {
        this.keys = keys;
        this.visits = visits;
    }

    public boolean areStated() {
        return keys.states(KEY);
    }

    /** One for each visit, rising. If they have a fault, the visits' ranks stand in. */
    public List<Double> claim() {
        List<Double> times = keys.get(KEY, inLabels());
        if (times.size() == visits.size()
                && IntStream.range(1, times.size()).allMatch(j -> times.get(j) > times.get(j - 1))) {
            return times;
        }
        keys.refuse(
                areStated() ? KEY : PlanKeys.SCENARIOS,
                (areStated() ? "" : "The visits' labels do not give their times in one unit. ") + "model.times needs "
                        + visits.size() + " rising numbers, one for each of " + Words.list(visits) + ".");
        return IntStream.range(0, visits.size()).asDoubleStream().boxed().toList();
    }

    /** Empty unless each label has one number, among the same words. */
    private List<Double> inLabels() {
        Pattern pattern = Pattern.compile(LABEL);
        var times = new ArrayList<Double>();
        var wordings = new HashSet<String>();
        for (String visit : visits) {
            Matcher parts = pattern.matcher(visit);
            if (!parts.matches()) {
                return List.of();
            }
            times.add(Decimals.parse(parts.group(2)));
            wordings.add(Labels.likeness(parts.group(1) + "#" + parts.group(3)).replaceAll("s\\b", ""));
        }
        return wordings.size() == 1 ? List.copyOf(times) : List.of();
    }
}
