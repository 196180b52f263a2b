package dev.lacuna.engine.key;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a document has at one path, read as the type that is expected there. An absent or null value reads as empty.
 * One of the wrong type reads as empty too, and adds a fault.
 */
public final class Value {
    private final Node node;
    private final String path;
    private final String document;
    private final FaultList faults;

    private Value(Node node, String path, String document, FaultList faults) {
        this.node = node;
        this.document = document;
        this.path = path;
        this.faults = faults;
    }

    public static Value root(Node node, FaultList faults) {
        return root(node, "The plan", faults);
    }

    /** @param document what a fault calls the whole */
    public static Value root(Node node, String document, FaultList faults) {
        return new Value(node, "", document, faults);
    }

    public boolean isAbsent() {
        return node instanceof Node.Null;
    }

    public boolean isList() {
        return node instanceof Node.Items;
    }

    public boolean isMapping() {
        return node instanceof Node.Entries;
    }

    /** Any scalar, less the spaces around it. */
    public Optional<String> text() {
        return node instanceof Node.Text scalar ? Optional.of(Labels.strip(scalar.text())) : expected("a single value");
    }

    /** Text that is not empty. */
    public Optional<String> name() {
        Optional<String> text = text();
        return text.isPresent() && text.get().isEmpty() ? expected("a name") : text;
    }

    /** A visit, an arm or a level, spelled as one from a data file would be. */
    public Optional<String> label() {
        return name().map(Labels::of);
    }

    public Optional<Double> number() {
        return number("a number");
    }

    /** @param wanted what a fault says that it must be */
    public Optional<Double> number(String wanted) {
        double value = node instanceof Node.Text scalar ? Decimals.parse(scalar.text()) : Double.NaN;
        return Double.isNaN(value) ? expected(wanted) : Optional.of(value);
    }

    public Optional<Integer> integer() {
        return whole(Integer.MAX_VALUE).map(Long::intValue);
    }

    public Optional<Long> longInteger() {
        return whole(Long.MAX_VALUE);
    }

    public Optional<Boolean> flag() {
        return is("true") || is("false") ? Optional.of(is("true")) : expected("true or false");
    }

    /** Whether it is this word, in any letter case. */
    public boolean is(String word) {
        return node instanceof Node.Text scalar && scalar.text().strip().equalsIgnoreCase(word);
    }

    /** One of an enum's constants. */
    public <E extends Enum<E>> Optional<E> choice(E[] constants) {
        Optional<String> text = text();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Optional<E> found = Spelling.parse(constants, text.get());
        if (found.isEmpty()) {
            List<String> known = Stream.of(constants).map(Spelling::of).toList();
            refuse("cannot be " + Words.quote(text.get()) + ". This version has " + Words.list(known) + ".");
        }
        return found;
    }

    /** The items of a list. A value on its own counts as a list of one. */
    public List<Value> items() {
        if (!(node instanceof Node.Items list)) {
            return isAbsent() ? List.of() : List.of(this);
        }
        var items = new ArrayList<Value>();
        for (Node item : list.items()) {
            items.add(new Value(item, path + "[" + (items.size() + 1) + "]", document, faults));
        }
        return items;
    }

    /** Every one of the {@link #items}, or empty if any has a fault. */
    public <T> Optional<List<T>> list(Function<Value, Optional<T>> reader) {
        int before = faults.size();
        var values = new ArrayList<T>();
        for (Value item : items()) {
            Optional<T> value = item.required() ? reader.apply(item) : Optional.empty();
            if (value.isPresent()) {
                values.add(value.get());
            }
        }
        return isAbsent() || faults.size() > before ? Optional.empty() : Optional.of(List.copyOf(values));
    }

    /** The keys of a mapping. An absent one has none. */
    public Section section() {
        if (node instanceof Node.Entries mapping) {
            return new Section(this, mapping.entries(), faults);
        }
        expected("keys and values, as in {key: value}");
        return new Section(this, List.of(), faults);
    }

    /**
     * A mapping from the user's own labels, less the entries that have a fault.
     *
     * @param noun what a label names, such as {@code arm}
     */
    public <T> SortedMap<String, T> byLabel(String noun, Function<Value, Optional<T>> reader) {
        return Collections.unmodifiableSortedMap(new TreeMap<>(inOrder(noun, reader)));
    }

    /** As {@link #byLabel}, but in the order written. */
    public <T> Map<String, T> inOrder(String noun, Function<Value, Optional<T>> reader) {
        Section section = section();
        if (section.keys().isEmpty()) {
            refuse("names no " + noun + ".");
        }
        var values = new LinkedHashMap<String, T>();
        for (String key : section.keys()) {
            Optional<T> value = reader.apply(section.require(key));
            if (value.isPresent() && values.put(Labels.of(Labels.strip(key)), value.get()) != null) {
                refuse("names the " + noun + " " + Words.quote(key) + " twice.");
            }
        }
        section.finish();
        return Collections.unmodifiableMap(values);
    }

    /** Whether it is there. If not, that is a fault. */
    public boolean required() {
        if (isAbsent()) {
            refuse("needs a value.");
        }
        return !isAbsent();
    }

    /** Adds a fault. The sentence starts with this value's path, and {@code predicate} ends it. */
    public void refuse(String predicate) {
        faults.add("wrong values", Fault.of(subject() + " " + predicate).atRow(line()));
    }

    public Place place() {
        return new Place(faults.file(), line());
    }

    int line() {
        return node.line();
    }

    String subject() {
        return path.isEmpty() ? document : path;
    }

    Value child(String key, Node child) {
        return new Value(child, path.isEmpty() ? key : path + "." + key, document, faults);
    }

    private Optional<Long> whole(long largest) {
        if (!(node instanceof Node.Text scalar) || !Decimals.isNumber(scalar.text())) {
            return expected("a whole number");
        }
        try {
            long value = new BigDecimal(scalar.text()).longValueExact();
            if (value <= largest && value >= -largest - 1) {
                return Optional.of(value);
            }
        } catch (ArithmeticException | NumberFormatException e) {
            if (Decimals.parse(scalar.text()) % 1 != 0) {
                return expected("a whole number");
            }
        }
        return expected("a whole number no larger than " + largest);
    }

    private <T> Optional<T> expected(String type) {
        if (!isAbsent()) {
            String found =
                    node instanceof Node.Text scalar ? Words.quote(scalar.text()) : isList() ? "a list" : "a mapping";
            refuse("must be " + type + ", not " + found + ".");
        }
        return Optional.empty();
    }
}
