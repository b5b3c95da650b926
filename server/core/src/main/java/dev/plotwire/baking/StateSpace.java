package dev.plotwire.baking;

import dev.plotwire.protocol.saved.Choices;
import dev.plotwire.signals.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Enumerates the combinations of some parameters' values, and sets the parameters to each. A menu's options may depend
 * on other parameters through opaque subscribers, so they are found by trying those parameters out.
 */
final class StateSpace {
    private final List<ParameterValues<?>> domains;
    private final int maxStates;
    private final boolean hasMenus;
    /** The indices of the parameters, each after those that its options depend on. */
    private final List<Integer> order = new ArrayList<>();

    private final List<Choices.Combination> states = new ArrayList<>();
    private final List<Runnable> restorers;

    /** Remembers the parameters' values, and writes none. */
    StateSpace(List<Parameter<?>> parameters, int maxStates) {
        this.maxStates = maxStates;
        domains = parameters.stream()
                .<ParameterValues<?>>map(ParameterValues::new)
                .toList();
        restorers = parameters.stream().map(each -> each.remember().get()).toList();
        hasMenus = parameters.stream().anyMatch(Parameter::isMenu);
        IntStream.range(0, domains.size())
                .boxed()
                .sorted(Comparator.comparing(this::isMenu))
                .forEach(order::add);
        BigInteger least = parameters.stream()
                .filter(each -> !each.isMenu())
                .map(each -> BigInteger.valueOf(each.options().get().values().size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        if (least.compareTo(BigInteger.valueOf(maxStates)) > 0)
            throw tooMany((hasMenus ? "at least " : "") + least, maxStates);
    }

    static IllegalArgumentException tooMany(String count, int maxStates) {
        return new IllegalArgumentException("This bake has " + count + " states, and the limit is " + maxStates
                + ". Pass fewer values, or call maxStates first.");
    }

    /** Lists the states, in which the first parameter's value changes fastest. */
    Choices explore() {
        var values = new Integer[domains.size()];
        var offers = new Integer[domains.size()];
        for (int attempts = 0; !collect(0, values, offers); attempts++) {
            if (attempts > domains.size() * domains.size())
                throw new IllegalArgumentException(
                        "The menus "
                                + order.stream()
                                        .filter(this::isMenu)
                                        .map(i -> domains.get(i).parameter.name())
                                        .sorted()
                                        .toList()
                                + " change each other's options in a circle, or their own. Bake menus that depend one way only.");
            states.clear();
        }
        states.sort((a, b) -> Arrays.compare(lastFirst(a), lastFirst(b)));
        Comparator<Integer> nearness = (a, b) -> Arrays.compare(distancesFromInitial(a), distancesFromInitial(b));
        return new Choices(
                domains.stream().map(ParameterValues::describe).toList(),
                order,
                states,
                IntStream.range(0, states.size()).boxed().min(nearness).orElseThrow());
    }

    void enter(int state) {
        List<Integer> values = states.get(state).values();
        Signal.batch(() -> those(false).forEach(i -> domains.get(i).choose(values.get(i))));
        if (!hasMenus) return;
        // Subscribers run after each write, and so give the next menu its options.
        those(true).forEach(i -> domains.get(i).choose(values.get(i)));
        // A menu's subscriber may also have moved a slider.
        Signal.batch(() -> those(false)
                .filter(i -> !domains.get(i).isAt(values.get(i)))
                .forEach(i -> domains.get(i).choose(values.get(i))));
    }

    /** Puts the parameters back, in the steps in which a state is entered. */
    void restore() {
        Runnable others =
                () -> Signal.batch(() -> those(false).map(restorers::get).forEach(Runnable::run));
        others.run();
        those(true).map(restorers::get).forEach(Runnable::run);
        if (hasMenus) others.run();
    }

    /**
     * Adds the states that follow from the values of the first parameters in the order. Returns false if that order has
     * proved wrong, and has been changed.
     */
    private boolean collect(int depth, Integer[] values, Integer[] offers) {
        if (depth == order.size()) {
            if (states.size() == maxStates) throw tooMany("more than " + maxStates, maxStates);
            states.add(new Choices.Combination(List.of(values), List.of(offers)));
            return true;
        }
        int own = order.get(depth);
        ParameterValues<?> domain = domains.get(own);
        offers[own] = domain.currentOffer();
        for (int value : domain.valuesIn(offers[own])) {
            values[own] = value;
            if (hasMenus && domains.size() > 1) domain.choose(value);
            for (int place = 0; place <= depth; place++) {
                int earlier = order.get(place);
                if (domains.get(earlier).currentOffer() == offers[earlier]) continue;
                order.add(depth, order.remove(place));
                return false;
            }
            if (!collect(depth + 1, values, offers)) return false;
        }
        return true;
    }

    private int[] lastFirst(Choices.Combination state) {
        return IntStream.range(0, domains.size())
                .map(i -> state.values().get(domains.size() - 1 - i))
                .toArray();
    }

    private double[] distancesFromInitial(int state) {
        return order.stream()
                .mapToDouble(i -> domains.get(i)
                        .distanceFromInitial(states.get(state).values().get(i)))
                .toArray();
    }

    private Stream<Integer> those(boolean areMenus) {
        return order.stream().filter(i -> isMenu(i) == areMenus);
    }

    private boolean isMenu(int parameter) {
        return domains.get(parameter).parameter.isMenu();
    }
}
