package dev.plotwire.export.internal.marks;

import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import java.util.List;

/** Unbroken runs of a line, with its dashes, insets and clipping done. */
public record Polylines(List<Run> runs, ElementColors inks, LineForm form) implements Marks {
    /** A point of a run. */
    public record Knot(double x, double y, double z, double width, ElementColor ink) {
        public Knot toward(Knot other, double share) {
            return new Knot(
                    x + share * (other.x - x),
                    y + share * (other.y - y),
                    z + share * (other.z - z),
                    width + share * (other.width - width),
                    ink.toward(other.ink, share));
        }

        public double distanceTo(Knot other) {
            return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
        }
    }

    /** Two or more knots, of which no two neighbors are in one place. A closed run ends where it starts. */
    public record Run(List<Knot> knots, CapShape cap, boolean isClosed) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.lines(this);
    }

    @Override
    public int count() {
        return runs.stream().mapToInt(run -> run.knots.size()).sum();
    }
}
