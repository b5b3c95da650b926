package dev.plotwire.plots.series;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.scales.Scale;

/** Works out the corners of stairs. */
final class Steps {
    private Steps() {}

    /** Each point gives the two ends of its tread, so a gap takes only its own tread away. */
    static Paths through(Points points, Step step, Scale scale) {
        var path = new Paths.Builder(points);
        Column x = points.x();
        for (int i = 0; i < points.size(); i++) {
            double here = x.get(i);
            double y = Double.isNaN(here) ? Double.NaN : points.y().get(i);
            double before = i == 0 || Double.isNaN(x.get(i - 1)) ? here : x.get(i - 1);
            double after = i + 1 == x.size() || Double.isNaN(x.get(i + 1)) ? here : x.get(i + 1);
            double from = step == Step.PRE ? before : step == Step.POST ? here : halfway(before, here, scale);
            double to = step == Step.PRE ? here : step == Step.POST ? after : halfway(here, after, scale);
            path.add(i, from, y);
            if (to != from) path.add(i, to, y);
        }
        return path.build();
    }

    private static double halfway(double one, double other, Scale scale) {
        return one == other ? one : scale.invert((scale.apply(one) + scale.apply(other)) / 2);
    }
}
