package dev.plotwire.layout.internal;

import dev.plotwire.layout.AlignMode;
import dev.plotwire.layout.Size;
import dev.plotwire.protocol.scene.Interval;

/**
 * What an item asks of its grid in one dimension. An unknown size is NaN.
 *
 * @param natural the size of the main box if it were left to the item
 */
public record TrackRequest(CellFit fit, double natural, Margin start, Margin end, SizeRequest.Claim claim) {
    /**
     * One edge of an item.
     *
     * @param protrusion the room that the grid keeps outside the cell
     * @param inset how far inside the cell the main box begins
     */
    public record Margin(double protrusion, double inset) {
        static Margin of(AlignMode.Edge edge, double ownProtrusion) {
            if (edge instanceof AlignMode.Outside outside) return new Margin(0, ownProtrusion + outside.padding());
            return new Margin(edge instanceof AlignMode.Protrusion given ? given.pixels() : ownProtrusion, 0);
        }
    }

    /** Returns the size that the grid may give a track on this item's account. */
    public double reported() {
        return fit.tell() ? wanted() + start.inset + end.inset : Double.NaN;
    }

    boolean isGreedy() {
        return claim == SizeRequest.Claim.GREEDY && Double.isNaN(wanted());
    }

    /** A size that was set on purpose does not yield. */
    boolean yields() {
        return claim == SizeRequest.Claim.YIELDING && fit.size() instanceof Size.Auto;
    }

    /** Returns where the main box lies in the room that was offered. */
    Interval place(Interval offered) {
        double size = reported();
        if (Double.isNaN(size)) size = wanted();
        if (Double.isNaN(size))
            size = offered.span() * (fit.size() instanceof Size.Relative relative ? relative.fraction() : 1);
        double from = offered.low() + fit.align() * (offered.span() - size);
        return new Interval(from + start.inset, from + size - end.inset);
    }

    private double wanted() {
        if (fit.size() instanceof Size.Fixed fixed) return fixed.pixels();
        return fit.size() instanceof Size.Auto ? natural : Double.NaN;
    }
}
