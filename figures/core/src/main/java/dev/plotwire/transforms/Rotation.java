package dev.plotwire.transforms;

import dev.plotwire.geometry.Point;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** A turn in space, as a unit quaternion whose w is not negative. Angles are in radians, by the right-hand rule. */
public record Rotation(double x, double y, double z, double w) {
    /** No turn. */
    public static final Rotation NONE = new Rotation(0, 0, 0, 1);

    /** Takes a quaternion of any length but 0. */
    public Rotation {
        double length = Math.copySign(Math.hypot(Math.hypot(x, y), Math.hypot(z, w)), w);
        if (length == 0 || !Double.isFinite(length)) {
            throw new IllegalArgumentException(
                    List.of(x, y, z, w) + " is no rotation. Pass finite numbers, and an axis with a length.");
        }
        x /= length;
        y /= length;
        z /= length;
        w /= length;
    }

    /** Returns a turn about the z axis, which is counter-clockwise on a flat axis. */
    public static Rotation of(double angle) {
        return about(new Point(0, 0, 1), angle);
    }

    /** Returns a turn about an axis. */
    public static Rotation about(Point axis, double angle) {
        double factor = Math.sin(angle / 2) / axis.length();
        return new Rotation(factor * axis.x(), factor * axis.y(), factor * axis.z(), Math.cos(angle / 2));
    }

    /** Returns the shortest turn that takes +z onto a direction; no turn if that has no length. */
    public static Rotation onto(Point direction) {
        double aside = Math.hypot(direction.x(), direction.y());
        if (aside == 0) return direction.z() < 0 ? new Rotation(1, 0, 0, 0) : NONE;
        return about(new Point(-direction.y(), direction.x()), Math.atan2(aside, direction.z()));
    }

    /** Returns this turn followed by another. */
    public Rotation then(Rotation next) {
        Quaterniond both = next.quaternion().mul(quaternion());
        return new Rotation(both.x, both.y, both.z, both.w);
    }

    /** Returns a point turned about the origin. */
    public Point apply(Point point) {
        Vector3d turned = quaternion().transform(new Vector3d(point.x(), point.y(), point.z()));
        return new Point(turned.x, turned.y, turned.z);
    }

    Quaterniond quaternion() {
        return new Quaterniond(x, y, z, w);
    }
}
