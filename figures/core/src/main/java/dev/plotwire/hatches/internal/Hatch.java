package dev.plotwire.hatches.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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
    /** The packed stops of a {@code Colormap}. */
    public static final Hatch<ChunkedArray> COLORMAP = new Hatch<>();
    /** The triangles of a {@code MeshData}. */
    public static final Hatch<Primitive.Triangles> MESH = new Hatch<>();
    /** The runs of a {@code RichText}. */
    public static final Hatch<List<TextRun>> TEXT = new Hatch<>();
    /** The inner workings of a {@code Plot}. */
    public static final Hatch<PlotWorkings> PLOT = new Hatch<>();
    /** The steps of a {@code Slider}. */
    public static final Hatch<SliderWorkings> SLIDER = new Hatch<>();

    private volatile @Nullable Function<Object, T> opener;

    public <P> void install(Class<P> type, Function<P, T> access) {
        opener = instance -> access.apply(type.cast(instance));
    }

    public T open(Object instance) {
        return Objects.requireNonNull(opener).apply(instance);
    }

    /** What the scene builder needs of any plot. */
    public interface PlotWorkings {
        /** Throws if the lengths of the plot's data and attributes do not match. */
        void checkLengths();

        boolean hasClickListener();

        void click(int index, Vec3 position);
    }

    /** A slider as whole steps, whatever the type of its value. */
    public interface SliderWorkings {
        int step();

        int lastStep();

        String readout();

        /** Returns some readouts, among them one as long as any. */
        List<String> sampleReadouts();

        void moveTo(int step);
    }
}
