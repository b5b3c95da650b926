package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Polylines;
import dev.plotwire.export.internal.marks.Polylines.Vertex;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.LineForm.JoinShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws polylines segment by segment, with no pixel drawn twice at a join. Twins: the shaders in {@code lines}. */
final class LinePainter {
    private static final double FAR = 1e6;

    private LinePainter() {}

    private enum Kind {
        MITERED,
        CAPPED,
        ROUNDED,
        BEVELED
    }

    /** One end of a segment. "Out" is the segment's direction toward it, and "on" that of the next segment. */
    private record End(
            Kind kind,
            double x,
            double y,
            double outX,
            double outY,
            double onX,
            double onY,
            double nextLength,
            CapShape cap) {
        double distance(double pixelX, double pixelY, double half, double tie) {
            double dx = pixelX - x;
            double dy = pixelY - y;
            double beyond = dx * outX + dy * outY;
            boolean isPastBisector = dx * (outX + onX) + dy * (outY + onY) > tie;
            if (kind == Kind.MITERED) return isPastBisector ? FAR : -FAR;
            if (kind != Kind.CAPPED && isPastBisector && dx * onX + dy * onY < nextLength) return FAR;
            if (kind == Kind.CAPPED && cap != CapShape.ROUND) return beyond - (cap == CapShape.SQUARE ? half : 0);
            double toCircle = beyond > 0 ? Math.sqrt(dx * dx + dy * dy) - half : -FAR;
            if (kind != Kind.BEVELED) return toCircle;
            double length = Math.sqrt((outX - onX) * (outX - onX) + (outY - onY) * (outY - onY));
            return Math.max(
                    toCircle,
                    (dx * (outX - onX) + dy * (outY - onY) - half * Math.abs(outY * onX - outX * onY)) / length);
        }

        /** Returns how far the segment's pixels may extend beyond this end. */
        double overhang(double reach) {
            return kind == Kind.MITERED
                    ? reach * Math.abs(outX * onY - outY * onX) / (1 + outX * onX + outY * onY)
                    : reach;
        }
    }

    static void paint(Polylines lines, Band band) {
        for (Polylines.Run run : lines.runs())
            for (int i = 0; i + 1 < run.vertices().size(); i++) segment(lines, run, i, band);
    }

    private static void segment(Polylines lines, Polylines.Run run, int index, Band band) {
        List<Vertex> vertices = run.vertices();
        Vertex from = vertices.get(index);
        Vertex to = vertices.get(index + 1);
        double ratio = band.ratio;
        double reach = halfOf(Math.max(from.width(), to.width()) * ratio) + 0.5;
        if (Math.min(from.y(), to.y()) * ratio - 8 * reach > band.top
                || Math.max(from.y(), to.y()) * ratio + 8 * reach < band.bottom) return;
        int last = vertices.size() - 1;
        Vertex previous = index > 0 ? vertices.get(index - 1) : run.isClosed() ? vertices.get(last - 1) : null;
        Vertex next = index + 1 < last ? vertices.get(index + 2) : run.isClosed() ? vertices.get(1) : null;
        End start = end(to, from, previous, lines.form(), run.cap(), ratio);
        End end = end(from, to, next, lines.form(), run.cap(), ratio);
        double span = from.distanceTo(to) * ratio;
        double before = -start.overhang(reach);
        double after = span + end.overhang(reach);
        ElementColor even = from.raw().equals(to.raw()) ? lines.colors().color(from.raw()) : null;

        boolean isOpaque = even != null && even.alpha() == 1;
        int packed = even == null ? 0 : even.packed();
        double perX = 1 / end.outX;
        double perY = 1 / end.outY;
        double aside = reach * Math.abs(end.outX);
        int top = (int) Math.min(band.top, Math.ceil(start.y + Math.max(before * end.outY, after * end.outY) + aside));
        double lowest = start.y + Math.min(before * end.outY, after * end.outY) - aside;
        for (int y = (int) Math.max(band.bottom, Math.floor(lowest)); y < top; y++) {
            double dy = y + 0.5 - start.y;
            // The row's part that lies both beside the segment and between its ends. A quotient is infinite for no
            // limit.
            double middle = dy * end.outX * perY;
            double beside = reach * Math.abs(perY);
            double c = ((perX > 0 ? before : after) - dy * end.outY) * perX;
            double d = ((perX > 0 ? after : before) - dy * end.outY) * perX;
            int right = Math.min(band.right, (int) Math.ceil(start.x + lesser(middle + beside, d) - 0.5));
            int left = Math.max(band.left, (int) Math.ceil(start.x - lesser(beside - middle, -c) - 0.5));
            for (int x = left; x < right; x++) {
                if (isOpaque && band.holds(x, y, packed)) continue;
                double dx = x + 0.5 - start.x;
                double along = (dx * end.outX + dy * end.outY) / span;
                along = along < 0 ? 0 : along > 1 ? 1 : along;
                double width = (from.width() + along * (to.width() - from.width())) * ratio;
                double half = halfOf(width);
                double toEnds = Math.max(
                        start.distance(x + 0.5, y + 0.5, half, -1e-7), end.distance(x + 0.5, y + 0.5, half, 1e-7));
                double edge = Math.max(Math.abs(end.outX * dy - end.outY * dx) - half, toEnds);
                if (!(edge < 0.5)) continue;
                ElementColor color =
                        even != null ? even : lines.colors().color(from.raw().toward(to.raw(), along));
                double depth = from.z() + along * (to.z() - from.z());
                band.put(x, y, depth, color, Band.coverage(edge) * (width < 1 ? width : 1));
            }
        }
    }

    /** Faster than {@link Math#min}, which minds NaN and the sign of 0. */
    private static double lesser(double a, double b) {
        return a < b ? a : b;
    }

    /** Works out the cap or the join at one end. Both segments at a corner get the same kind of join. */
    private static End end(Vertex other, Vertex at, @Nullable Vertex next, LineForm form, CapShape cap, double ratio) {
        double own = other.distanceTo(at);
        // The tiny terms keep a level or upright segment from dividing 0 by 0.
        double outX = (at.x() - other.x()) / own + 1e-30;
        double outY = (at.y() - other.y()) / own + 1e-30;
        if (next == null) return new End(Kind.CAPPED, at.x() * ratio, at.y() * ratio, outX, outY, 0, 0, 0, cap);
        double nextLength = at.distanceTo(next);
        double onX = (next.x() - at.x()) / nextLength;
        double onY = (next.y() - at.y()) / nextLength;
        double cosine = outX * onX + outY * onY;
        double half = halfOf(at.width() * ratio);
        boolean fits = (half + 1) * Math.abs(outX * onY - outY * onX) / Math.max(1 + cosine, 1e-6)
                <= Math.min(own, nextLength) * ratio;
        boolean isSlight = half * (1 - cosine) < 0.2 && cosine > 0.8;
        boolean mayMiter = form.join() == JoinShape.MITER
                && cosine >= -Math.cos(Math.min(Math.PI, form.miterLimit()))
                && cosine > -0.97;
        Kind kind = isSlight || (mayMiter && fits)
                ? Kind.MITERED
                : mayMiter || form.join() == JoinShape.ROUND ? Kind.ROUNDED : Kind.BEVELED;
        return new End(kind, at.x() * ratio, at.y() * ratio, outX, outY, onX, onY, nextLength * ratio, cap);
    }

    /** A line thinner than a pixel is drawn a pixel wide, and fainter. */
    private static double halfOf(double width) {
        return width > 1 ? width / 2 : 0.5;
    }
}
