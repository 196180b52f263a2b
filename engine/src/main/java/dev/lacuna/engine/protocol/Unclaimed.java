package dev.lacuna.engine.protocol;

import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.VisitTimes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Says why a key that nothing claimed does not apply, from the components' declarations alone. */
final class Unclaimed {
    /** One of a plan's choices, and what else could have been chosen. */
    record Choice(Key<String> chooser, Component chosen, List<? extends Component> among) {
        boolean isInSectionOf(Key<?> key) {
            return key.path()
                    .startsWith(chooser.path().substring(0, chooser.path().indexOf('.') + 1));
        }
    }

    private Unclaimed() {}

    /** The choice to blame is one whose rivals have the key; that of the key's own section comes first. */
    static void refuse(Claims keys, Key<?> key, List<Choice> choices) {
        if (key.equals(VisitTimes.KEY)) {
            keys.refuse(key, "model.times does not apply: nothing in this plan depends on the visits' times.");
            return;
        }
        var ordered = new ArrayList<>(choices);
        ordered.sort(Comparator.comparing(choice -> !choice.isInSectionOf(key)));
        for (Choice choice : ordered) {
            List<String> owners = Vocabulary.owners(choice.among, key);
            if (!owners.isEmpty() && !choice.chosen.keys().contains(key)) {
                keys.refuse(
                        key,
                        key.path() + " does not apply to " + keys.choice(choice.chooser) + "."
                                + Vocabulary.belongsTo(owners));
                return;
            }
        }
        keys.refuse(
                key,
                key.path() + " does not apply to " + keys.choice(InferenceKeys.METHOD) + " with "
                        + keys.choice(ModelKeys.FAMILY) + ".");
    }
}
