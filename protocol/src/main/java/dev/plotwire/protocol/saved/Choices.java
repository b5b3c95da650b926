package dev.plotwire.protocol.saved;

import java.util.List;

/**
 * The parameters of a bake, and the combinations of their values that were baked. Those are not all combinations if the
 * options of a menu depend on another parameter.
 *
 * @param order the indices of the parameters, each after those that its options depend on
 * @param start the state that is shown unless the address names another
 */
public record Choices(List<Varied> parameters, List<Integer> order, List<Combination> states, int start) {
    /** The choices of a page that was saved and not baked. */
    public static final Choices NONE =
            new Choices(List.of(), List.of(), List.of(new Combination(List.of(), List.of())), 0);

    /**
     * A parameter.
     *
     * @param values the distinct names of its values in an address. A switch's are false and true.
     * @param labels what a viewer reads for each value
     * @param offers each list of values that its control offers in some state, as indices
     */
    public record Varied(String name, List<String> values, List<String> labels, List<List<Integer>> offers) {}

    /** One state. Per parameter it has the index of the value, and that of the list in which the value is offered. */
    public record Combination(List<Integer> values, List<Integer> offers) {}
}
