package dev.plotwire.layout.internal;

import static dev.plotwire.vectors.VectorFile.items;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.blocks.Box;
import dev.plotwire.layout.Block;
import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Position;
import dev.plotwire.layout.Span;
import dev.plotwire.layout.Tracks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A case of the kind "edit", run through the public grid. */
final class EditCase {
    private final Grid grid = new Grid();
    private final Map<String, Box> blocks = new HashMap<>();
    private List<Block<?>> result = List.of();

    EditCase(JsonNode test) {
        grid.remove(grid.at(test.get("nRows").asInt() - 1, test.get("nCols").asInt() - 1)
                .add(new Box()));
    }

    void run(JsonNode step) {
        JsonNode expect = step.path("expect");
        if (expect.path("error").asBoolean())
            assertThatThrownBy(() -> apply(step))
                    .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class);
        else apply(step);
        expect.properties().forEach(entry -> check(entry.getKey(), entry.getValue()));
    }

    private void apply(JsonNode step) {
        int index = step.path("index").asInt();
        switch (step.get("op").asText()) {
            case "place" ->
                position(step).add(blocks.computeIfAbsent(step.get("id").asText(), id -> new Box()));
            case "deleteRow" -> grid.deleteRow(index);
            case "deleteCol" -> grid.deleteCol(index);
            case "insertRows" -> grid.insertRows(index, step.get("count").asInt());
            case "insertCols" -> grid.insertCols(index, step.get("count").asInt());
            case "trim" -> grid.trim();
            case "contents" -> {
                Position position = position(step);

                result = position.contents().stream()
                        .filter(block -> !step.path("exact").asBoolean() || hasSpans(block, step, position))
                        .toList();
            }
            default -> throw new AssertionError("Unknown op " + step.get("op"));
        }
    }

    private static boolean hasSpans(Block<?> block, JsonNode step, Position position) {
        Grid parent = position.parent();
        return block.position()
                .orElseThrow()
                .equals(parent.at(span(step.get("rows"), parent::rows), span(step.get("cols"), parent::cols))
                        .side(SolveCase.side(step)));
    }

    private Position position(JsonNode step) {
        Position outer = null;
        for (JsonNode cell : step.path("via")) {
            outer = outer == null
                    ? grid.at(cell.get(0).asInt(), cell.get(1).asInt())
                    : outer.at(cell.get(0).asInt(), cell.get(1).asInt());
        }
        Supplier<Grid> indexed = outer == null ? () -> grid : outer::grid;
        Span rows = span(step.get("rows"), () -> indexed.get().rows());
        Span cols = span(step.get("cols"), () -> indexed.get().cols());
        return (outer == null ? grid.at(rows, cols) : outer.at(rows, cols)).side(SolveCase.side(step));
    }

    private static Span span(JsonNode ends, Supplier<Tracks> all) {
        return ends.isTextual() ? all.get().span() : SolveCase.span(ends);
    }

    private void check(String name, JsonNode expected) {
        switch (name) {
            case "error" -> {}
            case "nRows" -> assertThat(grid.rows().span().count()).isEqualTo(expected.asInt());
            case "nCols" -> assertThat(grid.cols().span().count()).isEqualTo(expected.asInt());
            case "firstRow" -> assertThat(grid.rows().span().first()).isEqualTo(expected.asInt());
            case "firstCol" -> assertThat(grid.cols().span().first()).isEqualTo(expected.asInt());
            case "children" ->
                assertThat(grid.children().stream().map(child -> idOf(child.block())))
                        .isEqualTo(items(expected).map(JsonNode::asText).toList());
            case "result" ->
                assertThat(result.stream().map(this::idOf))
                        .isEqualTo(items(expected).map(JsonNode::asText).toList());
            case "rowsOf", "colsOf" ->
                expected.properties()
                        .forEach(entry -> assertThat(grid.children().stream()
                                        .filter(child -> idOf(child.block()).equals(entry.getKey()))
                                        .map(child -> name.equals("rowsOf") ? child.rows() : child.cols()))
                                .containsExactly(SolveCase.span(entry.getValue())));
            default -> throw new AssertionError("Unknown expectation " + name);
        }
    }

    private String idOf(Block<?> block) {
        return blocks.entrySet().stream()
                .filter(entry -> entry.getValue().equals(block))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("<grid>");
    }
}
