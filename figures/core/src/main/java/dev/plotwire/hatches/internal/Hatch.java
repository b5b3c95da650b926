package dev.plotwire.hatches.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.signals.Signal;
import dev.plotwire.viewers.Viewer;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives the library's other packages what a public class keeps private, so that no public signature has to name an
 * internal type. The class installs its hatch when it is loaded, which is before any instance can exist.
 *
 * @param <T> what lies behind the hatch
 */
public final class Hatch<T> {
    /** The numbers of a {@code Column}. */
    public static final Hatch<ChunkedArray> COLUMN = new Hatch<>();
    /** The packed colors of a {@code Colors}. */
    public static final Hatch<ChunkedArray> COLORS = new Hatch<>();
    /** What the numbers of a {@code Column} stand for. */
    public static final Hatch<Meaning> MEANING = new Hatch<>();
    /** The stops of a {@code Colormap}. */
    public static final Hatch<Ramp> COLORMAP = new Hatch<>();
    /** The rule of a {@code Scale}. */
    public static final Hatch<ScaleRule> SCALE = new Hatch<>();
    /** The rule of a {@code Ticks}. */
    public static final Hatch<TickSource> TICKS = new Hatch<>();
    /** The rule of a {@code TickFormat}. */
    public static final Hatch<LabelSource> TICK_FORMAT = new Hatch<>();
    /** When an {@code Attribute} was last set, bound or reset: 0 for never, and higher for later. */
    public static final Hatch<Long> STAMP = new Hatch<>();
    /**
     * Tells an {@code AxisBlock} the limits that a viewer sees; none if the viewer has left. The result fires its
     * event.
     */
    public static final Hatch<BiFunction<Viewer, List<Interval>, Runnable>> VIEWER_LIMITS = new Hatch<>();
    /** The arrays of a {@code Points}. */
    public static final Hatch<Coordinates> POINTS = new Hatch<>();

    /** The triangles of a {@code MeshData}. */
    public static final Hatch<MeshParts> MESH = new Hatch<>();

    /** How a {@code Sampler} is laid out and read. */
    public static final Hatch<Texture> SAMPLER = new Hatch<>();

    /** The shape of a {@code Marker}. */
    public static final Hatch<MarkerShape> MARKER = new Hatch<>();

    /** The cells of a {@code CellPlot}. */
    public static final Hatch<CellParts> CELLS = new Hatch<>();

    /** What a {@code Light} sends out. */
    public static final Hatch<Lighting.Lamp> LIGHT = new Hatch<>();
    /** The runs of a {@code RichText}. */
    public static final Hatch<List<TextRun>> TEXT = new Hatch<>();
    /** The inner workings of a {@code Plot}. */
    public static final Hatch<PlotWorkings> PLOT = new Hatch<>();
    /** The inner workings of a {@code Widget}. */
    public static final Hatch<WidgetWorkings> WIDGET = new Hatch<>();

    /** The place of an {@code Element} in its tree. */
    public static final Hatch<Node<?>> NODE = new Hatch<>();

    /** Replaces the default of an {@code Attribute}. */
    public static final Hatch<Consumer<Signal<?>>> DEFAULT = new Hatch<>();

    /** The {@code Vectors} that an {@code Arrows} is aligned on, before its length scale. */
    public static final Hatch<Object> DRAWN_VECTORS = new Hatch<>();

    /** The {@code Points} of the first and of the last sample of a {@code Volume}. */
    public static final Hatch<Object> VOLUME_CORNERS = new Hatch<>();

    /** Says whether a {@code Mesh} gives some number of colors to its faces. */
    public static final Hatch<IntPredicate> COLORS_FACES = new Hatch<>();

    /** The event listeners of an {@code Element}. */
    public static final Hatch<Listeners> LISTENERS = new Hatch<>();

    /** Gives an axis's {@code Surroundings}. */
    public static final Hatch<Object> SURROUNDINGS = new Hatch<>();

    /** Tells a {@code Figure} that a viewer has come (true) or gone. */
    public static final Hatch<BiConsumer<Viewer, Boolean>> ATTENDANCE = new Hatch<>();

    private volatile @Nullable Function<Object, T> opener;

    public <P> void install(Class<P> type, Function<P, T> access) {
        opener = instance -> access.apply(type.cast(instance));
    }

    public T open(Object instance) {
        return Objects.requireNonNull(opener).apply(instance);
    }

    /** Packed colors, and how a colormap uses them. */
    public record Ramp(ChunkedArray stops, boolean banded, boolean categorical) {}

    /** A finder that can be sent and, if the user gave a function, the finder that holds at some limits. */
    public record TickSource(TickFinder finder, @Nullable Function<Interval, TickFinder> atRest) {}

    /** A pattern that can be sent, the user's function, or neither. */
    public record LabelSource(
            Ruler.@Nullable LabelPattern pattern, @Nullable DoubleFunction<List<TextRun>> atRest) {}

    /** A {@code Sampler}, and a {@code Column} of centers or edges for x and for y. */
    public record CellParts(Object sampler, List<?> columns) {}

    /** A mesh for the wire. Normals are worked out only for one that is lit. */
    public interface MeshParts {
        Triangles triangles(boolean withNormals);
    }
}
