package dev.lacuna.engine.key;

import dev.lacuna.engine.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One of some words, in any letter case.
 *
 * @param aliases other spellings, each with the word that it stands for
 */
public record ChoiceForm(List<String> words, Map<String, String> aliases) implements Form<String> {
    /** The names of these components. */
    public static ChoiceForm of(List<? extends Component> components) {
        var words = new ArrayList<String>();
        var aliases = new TreeMap<String, String>();
        for (Component component : components) {
            words.add(component.name());
            for (String alias : component.aliases()) {
                aliases.put(alias, component.name());
            }
        }
        return new ChoiceForm(words, aliases);
    }

    public ChoiceForm and(String word) {
        var more = new ArrayList<>(words);
        more.add(word);
        return new ChoiceForm(more, aliases);
    }

    /** The word that this text stands for. */
    public Optional<String> parse(String text) {
        for (String word : words) {
            if (word.equalsIgnoreCase(text)) {
                return Optional.of(word);
            }
        }
        for (Map.Entry<String, String> alias : aliases.entrySet()) {
            if (alias.getKey().equalsIgnoreCase(text)) {
                return Optional.of(alias.getValue());
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<String> read(Value value) {
        Optional<String> text = value.text();
        if (text.isEmpty()) {
            return text;
        }
        Optional<String> word = parse(text.get());
        if (word.isEmpty()) {
            value.refuse("cannot be " + Words.quote(text.get()) + ". This version has " + Words.list(words) + ".");
        }
        return word;
    }

    @Override
    public Tree write(String word) {
        return new Tree.Text(word);
    }

    @Override
    public Tree.Fields schema() {
        var spellings = new ArrayList<>(words);
        spellings.addAll(aliases.keySet());
        return JsonSchema.among(spellings);
    }
}
