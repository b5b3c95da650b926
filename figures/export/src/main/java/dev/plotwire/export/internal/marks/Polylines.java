package dev.plotwire.export.internal.marks;

import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import java.util.List;

/** Unbroken runs of a line, with its dashes, insets and clipping done. */
public record Polylines(List<Run> runs, ElementColors colors, LineForm form) implements Marks {
    /** A point of a run. Its color is raw, so it can be interpolated before the colormap is applied. */
    public record Vertex(double x, double y, double z, double width, ElementColor raw) {
        public Vertex toward(Vertex other, double share) {
            return new Vertex(
                    x + share * (other.x - x),
                    y + share * (other.y - y),
                    z + share * (other.z - z),
                    width + share * (other.width - width),
                    raw.toward(other.raw, share));
        }

        public double distanceTo(Vertex other) {
            return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
        }
    }

    /** Two or more vertices, of which no two neighbors coincide. A closed run ends where it starts. */
    public record Run(List<Vertex> vertices, CapShape cap, boolean isClosed) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.lines(this);
    }

    @Override
    public int count() {
        return runs.stream().mapToInt(run -> run.vertices.size()).sum();
    }
}
