package dev.plotwire.e2e;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded text that uses every rule of Graphviz's grammar. */
final class RandomDot {
    private final Random random;
    private final boolean isDirected;
    private final boolean isStrict;

    RandomDot(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        isDirected = random.nextBoolean();
        isStrict = random.nextInt(3) == 0;
    }

    String graph() {
        return (isStrict ? "Strict " : "") + (isDirected ? "digraph " : "GRAPH ") + any("", "g", "\"a b\"") + body(0);
    }

    String damagedGraph() {
        var text = new StringBuilder(graph());
        for (int times = 1 + random.nextInt(2); times > 0; times--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    any(
                            "", " ", "{", "}", "[", "]", "\"", "<", ">", "\\", "-", "+", ":", ",", "=", "/*", "#", "1",
                            "é"));
        }
        return text.toString();
    }

    private String body(int depth) {
        return "{"
                + several(
                        depth == 0 ? 8 : 3,
                        "",
                        () -> statement(depth) + any(";", " ", "\n", "; // }\n", " /* { */ ", "\n# line\n"))
                + "}";
    }

    private String statement(int depth) {
        return switch (random.nextInt(8)) {
            case 0 ->
                any(
                        "node [shape=box]",
                        "edge [label=inherited]",
                        "Edge [label=other][color=red]",
                        "graph []",
                        "rankdir = LR");
            case 1 -> end(depth) + attributes();
            default -> end(depth) + several(2, "", () -> (isDirected ? " -> " : " -- ") + end(depth)) + attributes();
        };
    }

    private String attributes() {
        return any(
                "",
                "",
                "[label=x]",
                "[color=red; label=\"y\" + \"z\",]",
                "[weight=2 label=w][]",
                isStrict ? "" : "[key=k]");
    }

    private String end(int depth) {
        if (depth < 3 && random.nextInt(4) == 0)
            return any("", "", "subgraph ", "subgraph s ", "subgraph t ") + body(depth + 1);
        return several(
                random.nextInt(4) == 0 ? 2 : 1,
                ", ",
                () -> any(
                                "a",
                                "b",
                                "\"a\"",
                                "<b>",
                                "c_1",
                                "-1.5",
                                ".5",
                                "7",
                                "北京",
                                "\"node\"",
                                "\"q\\\"r\"",
                                "\"c\" + \"_1\"",
                                "\"two\\\nlines\"")
                        + any("", "", "", ":p", ":\"p\":ne"));
    }

    private String several(int most, String between, Supplier<String> part) {
        return Stream.generate(part).limit(1L + random.nextInt(most)).collect(Collectors.joining(between));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
