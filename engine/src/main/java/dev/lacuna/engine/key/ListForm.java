package dev.lacuna.engine.key;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/**
 * A list of values of one form.
 *
 * @param bare whether a list of one is written back as its item
 * @param fewest how many items it must have
 */
public record ListForm<T>(Form<T> item, boolean bare, int fewest) implements Form<List<T>> {
    public ListForm<T> orOne() {
        return new ListForm<>(item, true, fewest);
    }

    public ListForm<T> notEmpty() {
        return new ListForm<>(item, bare, 1);
    }

    @Override
    public Optional<List<T>> read(Value value) {
        return value.list(item::read);
    }

    @Override
    public Tree write(List<T> values) {
        var items = new ArrayList<Tree>();
        for (T value : values) {
            items.add(item.write(value));
        }
        return bare && items.size() == 1 ? items.get(0) : new Tree.Items(items);
    }

    @Override
    public Tree.Fields schema() {
        Tree.Fields array = JsonSchema.type("array").with("items", item.schema());
        return JsonSchema.anyOf(
                List.of(item.schema(), fewest == 0 ? array : array.with("minItems", new Tree.Whole(fewest))));
    }

    @Override
    public List<String> objections(String path, List<T> values) {
        var objections = new LinkedHashSet<String>();
        if (values.size() < fewest) {
            objections.add(path + " is empty.");
        }
        for (T value : values) {
            objections.addAll(item.objections(path, value));
        }
        return List.copyOf(objections);
    }

    @Override
    public List<String> covariates(List<T> values) {
        var names = new ArrayList<String>();
        for (T value : values) {
            names.addAll(item.covariates(value));
        }
        return names;
    }
}
