package dev.plotwire.blocks;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.geometry.Point;
import java.util.Optional;

/** A finite 3D point or direction, which Plotwire works out while it is empty. */
public final class PointAttr<O> extends OptionalAttr<O, Point> {
    PointAttr(Element<O> owner, String name) {
        super(owner, name);
    }

    /** Sets the coordinates, which ends any binding. */
    public O set(double x, double y, double z) {
        return assign(() -> Optional.of(new Point(x, y, z)));
    }

    @Override
    protected void check(Optional<Point> value) {
        if (value.isPresent() && !Double.isFinite(value.get().length()))
            throw new IllegalArgumentException(value.get() + " is not finite. Pass finite coordinates.");
    }
}
