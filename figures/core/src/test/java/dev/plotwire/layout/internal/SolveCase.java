package dev.plotwire.layout.internal;

import static dev.plotwire.layout.internal.Dimension.ACROSS;
import static dev.plotwire.layout.internal.Dimension.DOWN;
import static dev.plotwire.vectors.VectorFile.items;
import static dev.plotwire.vectors.VectorFile.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.layout.AlignMode;
import dev.plotwire.layout.Side;
import dev.plotwire.layout.Size;
import dev.plotwire.layout.Span;
import dev.plotwire.protocol.scene.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case of the kind "solve", run through the bare engine. */
final class SolveCase {
    private static final List<String> EDGES = List.of("left", "right", "bottom", "top");

    private final Map<String, JsonNode> elements = new HashMap<>();
    private final Map<String, Item> items = new HashMap<>();
    private final Map<String, Rect> offers = new HashMap<>();

    SolveCase(JsonNode test) {
        double[] box = numbers(test.get("box"));
        item(test.get("grid")).settle(new Rect(box[0], box[1], box[2], box[3]));
    }

    static Span span(JsonNode ends) {
        return Span.of(ends.get(0).asInt(), ends.get(1).asInt());
    }

    static Side side(JsonNode owner) {
        return Side.valueOf(owner.path("side")
                .asText("Inner")
                .replaceAll("(?<=[a-z])(?=[A-Z])", "_")
                .toUpperCase(Locale.ROOT));
    }

    double[] measure(String id, String name) {
        Item item = items.get(id);
        Rect box = item.mainBox(offers.get(id));
        TrackRequest across = item.demand(ACROSS);
        TrackRequest down = item.demand(DOWN);
        double[] protrusions = {
            across.start().protrusion(),
            across.end().protrusion(),
            down.end().protrusion(),
            down.start().protrusion()
        };
        if (name.endsWith("Protrusion"))
            return new double[] {protrusions[EDGES.indexOf(name.replace("Protrusion", ""))]};
        return switch (name) {
            case "box" -> edges(box);
            case "offered" -> edges(offers.get(id));
            case "width" -> new double[] {box.width()};
            case "height" -> new double[] {box.height()};
            case "reportedSize" -> new double[] {across.reported(), down.reported()};
            case "reportedProtrusions" -> protrusions;
            case "naturalWidth" -> new double[] {across.natural()};
            case "naturalHeight" -> new double[] {down.natural()};
            case "tightBox" -> edges(((GridItem) item).solveIn(offers.get(id)).tightBox());
            case "colLefts" -> cells(id, box, ACROSS).mapToDouble(Rect::left).toArray();
            case "colRights" -> cells(id, box, ACROSS).mapToDouble(Rect::right).toArray();
            case "rowTops" -> cells(id, box, DOWN).mapToDouble(Rect::top).toArray();
            case "rowBottoms" -> cells(id, box, DOWN).mapToDouble(Rect::bottom).toArray();
            default -> throw new AssertionError("Unknown expectation " + name);
        };
    }

    private Stream<Rect> cells(String id, Rect box, Dimension dimension) {
        GridItem.Solution solution = ((GridItem) items.get(id)).solveIn(box);
        JsonNode grid = elements.get(id);
        return IntStream.range(0, grid.get(dimension.pick("nCols", "nRows")).asInt())
                .mapToObj(i -> solution.offer(
                        Span.of(grid.path("firstRow").asInt() + dimension.pick(0, i)),
                        Span.of(grid.path("firstCol").asInt() + dimension.pick(i, 0)),
                        Side.INNER));
    }

    private static double[] edges(Rect box) {
        return new double[] {box.left(), box.right(), box.bottom(), box.top()};
    }

    private Item item(JsonNode element) {
        String id = element.path("id").asText();
        Item item = element.has("type") ? grid(element) : leaf(element);
        elements.put(id, element);
        items.put(id, item);
        return new Item() {
            @Override
            public TrackRequest demand(Dimension dimension) {
                return item.demand(dimension);
            }

            @Override
            public void settle(Rect offered) {
                offers.put(id, offered);
                item.settle(offered);
            }
        };
    }

    private Item grid(JsonNode grid) {
        return new GridItem(
                plan(grid, ACROSS),
                plan(grid, DOWN),
                items(grid.path("children"))
                        .map(child -> new GridItem.Child(
                                item(child), span(child.get("rows")), span(child.get("cols")), side(child)))
                        .toList());
    }

    private static Item leaf(JsonNode leaf) {
        double[] natural =
                leaf.has("naturalSize") ? numbers(leaf.get("naturalSize")) : new double[] {Double.NaN, Double.NaN};
        double[] out = leaf.has("protrusions") ? numbers(leaf.get("protrusions")) : new double[4];
        return new LeafItem(
                fit(leaf, ACROSS),
                fit(leaf, DOWN),
                new SizeRequest(
                        natural[0], natural[1], new Sides(out[0], out[1], out[2], out[3]), SizeRequest.Claim.PLAIN),
                (offered, box) -> {});
    }

    private static TrackPlan plan(JsonNode grid, Dimension dimension) {
        String word = dimension.pick("Col", "Row");
        String field = word.toLowerCase(Locale.ROOT);
        int count = grid.get("n" + word + "s").asInt();
        return new TrackPlan(
                fit(grid, dimension),
                grid.path("first" + word).asInt(),
                IntStream.range(0, count)
                        .mapToObj(i -> size(grid.path(field + "Sizes").path(i), Size.auto()))
                        .toList(),
                IntStream.range(0, count - 1)
                        .mapToObj(i -> size(grid.path(field + "Gaps").path(i), Size.fixed(20)))
                        .toList(),
                grid.path("equal" + word + "ProtrusionGaps").asBoolean());
    }

    private static CellFit fit(JsonNode element, Dimension dimension) {
        JsonNode align = element.path(dimension.pick("halign", "valign"));
        double fraction = align.isNumber()
                ? align.asDouble()
                : dimension
                        .pick(
                                Map.of("left", 0.0, "center", 0.5, "right", 1.0),
                                Map.of("bottom", 0.0, "center", 0.5, "top", 1.0))
                        .get(align.asText("center"));
        return new CellFit(
                size(element.path(dimension.pick("width", "height")), element.has("type") ? Size.auto() : Size.fill()),
                element.path(dimension.pick("tellWidth", "tellHeight")).asBoolean(true),
                dimension.pick(fraction, 1 - fraction),
                edge(element.path("alignMode"), dimension.pick("left", "top")),
                edge(element.path("alignMode"), dimension.pick("right", "bottom")));
    }

    private static AlignMode.Edge edge(JsonNode mode, String name) {
        JsonNode outside = mode.path("outside");
        JsonNode mixed = mode.path("mixed").path(name);
        if (!outside.isMissingNode())
            return new AlignMode.Outside((outside.isArray() ? outside.get(EDGES.indexOf(name)) : outside).asDouble());
        if (mixed.has("padding"))
            return new AlignMode.Outside(mixed.get("padding").asDouble());
        return mixed.has("protrusion")
                ? new AlignMode.Protrusion(mixed.get("protrusion").asDouble())
                : new AlignMode.Inside();
    }

    private static Size size(JsonNode size, Size absent) {
        if (size.isNumber()) return Size.fixed(size.asDouble());
        if (size.isTextual()) return Size.auto();
        if (size.has("fixed")) return Size.fixed(size.get("fixed").asDouble());
        if (size.has("relative")) return Size.relative(size.get("relative").asDouble());
        if (size.has("aspect"))
            return Size.aspect(size.get("of").asInt(), size.get("aspect").asDouble());
        return size.isObject()
                ? new Size.Auto(
                        size.path("auto").asDouble(1), size.path("tryDetermine").asBoolean(true))
                : absent;
    }
}
