package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.MarkerOutline;
import dev.plotwire.export.internal.marks.ScreenMarkers;
import dev.plotwire.protocol.scene.MarkerShape.PictureShape;

/** Draws markers from the signed distance to their outlines. Twin: {@code markers.frag.glsl}. */
final class MarkerPainter {
    private MarkerPainter() {}

    static void paint(ScreenMarkers markers, Band band) {
        if (DiscPainter.paint(markers, band)) return;
        double ratio = band.ratio;
        double stroke = markers.stroke.width() / 2 * ratio;
        double glow = markers.glow.width() * ratio;
        double[] reaches =
                markers.outlines.stream().mapToDouble(MarkerOutline::reach).toArray();
        double[] way = new double[2];
        float[] centers = markers.centers;
        for (int i = 0; i < markers.count(); i++) {
            int frame = markers.frameOf(i);
            int shape = markers.shapeOf(i);
            double a = markers.frames[frame] * ratio;
            double b = markers.frames[frame + 1] * ratio;
            double c = markers.frames[frame + 2] * ratio;
            double d = markers.frames[frame + 3] * ratio;
            double centerX = centers[3 * i] * ratio;
            double centerY = centers[3 * i + 1] * ratio;
            double up = reaches[shape] * Math.sqrt(b * b + d * d) + stroke + glow;
            if (Double.isNaN(centerX) || centerY + up + 1 < band.bottom || centerY - up - 1 > band.top) continue;
            double across = reaches[shape] * Math.sqrt(a * a + c * c) + stroke + glow;
            MarkerOutline outline = markers.outlines.get(shape);
            boolean isRound = outline.radius() > 0 && a == d && b == -c;
            double radius = isRound ? outline.radius() * Math.sqrt(a * a + b * b) : 0;
            double determinant = a * d - b * c;
            ElementColor fill = markers.colors.colorAt(i);
            int left = (int) Math.max(band.left, Math.floor(centerX - across));
            int right = (int) Math.min(band.right, Math.ceil(centerX + across));
            int top = (int) Math.min(band.top, Math.ceil(centerY + up));
            for (int y = (int) Math.max(band.bottom, Math.floor(centerY - up)); y < top; y++) {
                for (int x = left; x < right; x++) {
                    double dx = x + 0.5 - centerX;
                    double dy = y + 0.5 - centerY;
                    double distance;
                    ElementColor color = fill;
                    if (isRound) {
                        distance = Math.sqrt(dx * dx + dy * dy) - radius;
                    } else {
                        double u = (d * dx - c * dy) / determinant;
                        double v = (a * dy - b * dx) / determinant;
                        distance = outline.sides().distance(u, v, way) - outline.radius();
                        double wayX = way[0] + 1e-12;
                        double perX = wayX * d - way[1] * b;
                        double perY = way[1] * a - wayX * c;
                        distance *= Math.abs(determinant)
                                * Math.sqrt((wayX * wayX + way[1] * way[1]) / (perX * perX + perY * perY));
                        if (outline.picture() != null)
                            color = pictureAt(outline.picture(), u, v).faded(markers.colors.paint.alpha());
                    }
                    double coverage = Band.coverage(distance - stroke);
                    if (stroke > 0 && coverage > 0)
                        color = color.blend(markers.stroke.color(), 1 - Band.coverage(distance + stroke) / coverage);
                    double fade = glow > 0 ? Math.max(0, Math.min(1, 1 - (distance - stroke) / glow)) : 0;
                    if (fade * fade > coverage) {
                        color = markers.glow.color().blend(color, coverage / (fade * fade));
                        coverage = fade * fade;
                    }
                    band.put(x, y, centers[3 * i + 2], color, coverage);
                }
            }
        }
    }

    private static ElementColor pictureAt(PictureShape picture, double u, double v) {
        int columns = picture.columns();
        int rows = picture.pixels().length() / columns;
        double x = Math.max(0, Math.min(columns - 1, u * Math.max(rows, columns) + (columns - 1) / 2.0));
        double y = Math.max(0, Math.min(rows - 1, -v * Math.max(rows, columns) + (rows - 1) / 2.0));
        ElementColor sum = ElementColor.NONE;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + (corner & 1);
            int row = (int) y + (corner >> 1);
            int rgba = picture.pixels().getInt(Math.min(row, rows - 1) * columns + Math.min(column, columns - 1));
            sum = sum.plus(ElementColor.of(rgba).premultiplied(), (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
        }
        return sum.straight();
    }
}
