package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a primitive is transformed and blended. The axis's scale, model, camera and depth shift apply in that order.
 *
 * @param xUnits if neither direction is in data units, the primitive lies flat on the axis's rectangle
 * @param scaled whether the axis's scale or polar mapping applies
 * @param model an affine 3 x 4 matrix, row by row; absent, the identity
 * @param overdraw whether it covers all that is not drawn over in turn
 * @param transparency whether it is blended whatever the order, and hides nothing
 */
public record RenderSettings(
        Units xUnits,
        Units yUnits,
        boolean scaled,
        @Nullable List<Double> model,
        List<ClipPlane> planes,
        boolean overdraw,
        boolean transparency,
        double depthShift) {
    /** Cuts away the side that the normal points away from. */
    public record ClipPlane(Vec3 point, Vec3 normal) {}

    /** Returns whether data x and y each map to one direction of the axis, independently and invertibly. */
    public boolean keepsDirections() {
        return scaled
                && xUnits == Units.DATA
                && yUnits == Units.DATA
                && (model == null
                        || (model.get(1) == 0 && model.get(4) == 0 && model.get(0) != 0 && model.get(5) != 0));
    }
}
