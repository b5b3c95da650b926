package dev.plotwire.internal.scene;

import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the size at which one viewer's figure is laid out. In a narrow window text would crowd out the data, so the
 * figure is laid out wider, and the client scales it down.
 */
public final class NarrowWindow {
    private static final double PHONE_WIDTH = 520;
    private static final double MOST_WIDTH = 900;
    private static final double STEP = 1.12;

    /** The share of its own width down to which a figure that asks for a size is laid out anew. */
    private static final double LEAST_SHARE = 0.8;

    /** A taller figure would be all thin strips, and leave no room above it for the toolbar. */
    private static final double TALLEST = 1.3;

    private static final double FLAT_AXIS_WIDTH = 170;
    private static final double FLAT_AXIS_HEIGHT = 90;

    private @Nullable FigureLayout last;
    private int lastChoice;

    /**
     * Lays a figure out. While window and blocks stay, the scale only falls, so that changing labels do not make it
     * jump to and fro.
     */
    public synchronized FigureLayout layoutOf(FigureModel model, Viewport viewport) {
        FigureLayout known = last;
        FigureLayout best = known != null && known.viewport.equals(viewport)
                ? known.updatedFor(model).orElse(null)
                : null;
        if (best == null) {
            List<Dimensions> rooms = roomsFor(model, viewport.window());
            boolean isAlike = known != null
                    && known.viewport.window().equals(viewport.window())
                    && known.model.structure().order().equals(model.structure().order());
            int chosen = isAlike ? Math.min(lastChoice, rooms.size() - 1) : 0;
            best = FigureLayout.of(model, rooms.get(chosen), viewport);
            for (int i = chosen + 1; i < rooms.size() && comfortOf(best) < 1; i++) {
                FigureLayout wider = FigureLayout.of(model, rooms.get(i), viewport);
                if (comfortOf(wider) > comfortOf(best)) {
                    best = wider;
                    chosen = i;
                }
            }
            lastChoice = chosen;
        }
        last = best;
        return best;
    }

    /** Lists the windows to lay the figure out for, the best first. */
    private static List<Dimensions> roomsFor(FigureModel model, Dimensions window) {
        Dimensions own = model.windowOr(new Dimensions(Double.NaN, Double.NaN));
        boolean isSized = !Double.isNaN(own.width());
        if (window.width() >= (isSized ? own.width() : PHONE_WIDTH)) return List.of(window);
        double most = isSized ? own.width() : MOST_WIDTH;
        List<Dimensions> rooms = new ArrayList<>();
        for (double next = Math.max(window.width(), isSized ? LEAST_SHARE * most : 1);
                next < most * STEP;
                next *= STEP) {
            double width = Math.min(Math.rint(next), most);
            double height = Math.floor(window.height() * width / window.width());
            if (height > TALLEST * width) rooms.add(new Dimensions(width, Math.rint(TALLEST * width)));
            rooms.add(new Dimensions(width, height));
        }
        return rooms;
    }

    /** Returns 1 or more if every block has the room that it needs. */
    private static double comfortOf(FigureLayout layout) {
        double comfort = 1;
        var widths = new DoubleSummaryStatistics();
        var heights = new DoubleSummaryStatistics();
        Dimensions size = layout.scene().size();
        for (var block : layout.nodes.entrySet()) {
            Rect box = block.getValue().box();
            double beyond = Math.max(
                    Math.max(-box.left(), box.right() - size.width()),
                    Math.max(-box.bottom(), box.top() - size.height()));
            if (beyond > 0) comfort = Math.min(comfort, 1 / (1 + beyond));
            AxisModel axis = layout.model.axis(block.getKey()).orElse(null);
            if (axis != null && axis.parts().coordinates().isRectangular()) {
                widths.accept(box.width());
                heights.accept(box.height());
            } else if (axis != null) {
                comfort = Math.min(comfort, Math.min(box.width(), box.height()) / axis.leastSide());
            }
        }
        // By the mean, since a marginal plot is narrow on purpose.
        double ofFlat = Math.min(widths.getAverage() / FLAT_AXIS_WIDTH, heights.getAverage() / FLAT_AXIS_HEIGHT);
        return widths.getCount() == 0 ? comfort : Math.min(comfort, ofFlat);
    }
}
