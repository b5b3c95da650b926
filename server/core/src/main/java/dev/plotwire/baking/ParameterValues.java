package dev.plotwire.baking;

import dev.plotwire.protocol.saved.Choices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All the values that one parameter has offered so far, numbered in the order in which they came. */
final class ParameterValues<T> {
    final Parameter<T> parameter;
    private final T initial;
    private final List<T> values = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final Map<T, Integer> indices = new HashMap<>();
    private final List<List<Integer>> offers = new ArrayList<>();
    private final Map<List<T>, Integer> offerIndices = new HashMap<>();

    ParameterValues(Parameter<T> parameter) {
        this.parameter = parameter;
        initial = parameter.read().get();
    }

    /** Returns the number of the list of values that the parameter offers now. */
    int currentOffer() {
        if (!parameter.isMenu() && !offers.isEmpty()) return 0;
        Parameter.Options<T> now = parameter.options().get();
        return offerIndices.computeIfAbsent(now.values(), fresh -> {
            List<Integer> offer = new ArrayList<>();
            for (T value : now.values())
                offer.add(indices.computeIfAbsent(value, unseen -> {
                    values.add(value);
                    labels.add(now.labels().get(offer.size()));
                    return values.size() - 1;
                }));
            offers.add(offer);
            return offers.size() - 1;
        });
    }

    List<Integer> valuesIn(int offer) {
        return offers.get(offer);
    }

    void choose(int index) {
        parameter.write().accept(values.get(index));
    }

    boolean isAt(int index) {
        return values.get(index).equals(parameter.read().get());
    }

    /** Returns how far a value is from the one that the parameter had before the bake. */
    double distanceFromInitial(int index) {
        if (values.get(index) instanceof Number value && initial instanceof Number before)
            return Math.abs(value.doubleValue() - before.doubleValue());
        return values.get(index).equals(initial) ? 0 : 1;
    }

    /** In an address a number stands for itself, and any other value goes by its label. */
    Choices.Varied describe() {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            String name = values.get(i) instanceof Number number ? Parameter.textOf(number) : labels.get(i);
            names.add(taken.add(name) ? name : name + " (" + (i + 1) + ")");
        }
        // A menu may show equal labels, as it does live. Other values have only their text to tell them apart.
        return new Choices.Varied(parameter.name(), names, parameter.isMenu() ? labels : names, offers);
    }
}
