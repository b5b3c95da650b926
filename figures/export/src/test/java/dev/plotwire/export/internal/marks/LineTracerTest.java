package dev.plotwire.export.internal.marks;

import static dev.plotwire.export.internal.Samples.GAP;
import static dev.plotwire.export.internal.Samples.PIXELS;
import static dev.plotwire.export.internal.Samples.RED;
import static dev.plotwire.export.internal.Samples.array;
import static dev.plotwire.export.internal.Samples.line;
import static dev.plotwire.export.internal.Samples.paint;
import static dev.plotwire.export.internal.Samples.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.LineForm.JoinShape;
import dev.plotwire.protocol.scene.LineForm.Linking;
import dev.plotwire.protocol.scene.Primitive;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineTracerTest {
    private static final LineForm SOLID = LineForm.plain(List.of());

    private static Polylines trace(LineForm form, double... xy) {
        return LineTracer.trace(line(1, form, points(xy)), PIXELS, 1);
    }

    /** Returns the x of each run's vertices, to a thousandth of a pixel. */
    private static List<List<Double>> xsOf(Polylines lines) {
        return lines.runs().stream()
                .map(run -> run.vertices().stream()
                        .map(vertex -> Math.round(1000 * vertex.x()) / 1000.0)
                        .toList())
                .toList();
    }

    @Test
    void aGapBreaksALine() {
        assertThat(xsOf(trace(SOLID, 0, 0, 2, 0, GAP, GAP, 4, 0, 6, 0, 8, 3)))
                .containsExactly(List.of(0.0, 2.0), List.of(4.0, 6.0, 8.0));
    }

    @Test
    void repeatedPointsAreDropped() {
        assertThat(xsOf(trace(SOLID, 0, 0, 3, 0, 3, 0, 6, 0))).containsExactly(List.of(0.0, 3.0, 6.0));
    }

    @Test
    void pairedPointsGiveASegmentEach() {
        var paired = new LineForm(Linking.PAIRED, CapShape.BUTT, JoinShape.MITER, 0, List.of(), null, 0);
        assertThat(xsOf(trace(paired, 0, 0, 2, 0, 4, 0, 6, 0, 9, 9)))
                .containsExactly(List.of(0.0, 2.0), List.of(4.0, 6.0));
    }

    @Test
    void onlyALineThatReturnsToItsStartIsClosed() {
        assertThat(trace(SOLID, 1, 1, 8, 1, 8, 8, 1, 1).runs().get(0).isClosed())
                .isTrue();
        assertThat(trace(SOLID, 1, 1, 8, 1, 8, 8, 1, 2).runs().get(0).isClosed())
                .isFalse();
    }

    @Test
    void aLonePointBecomesARoundDot() {
        Polylines dot = trace(SOLID, GAP, GAP, 5, 5, GAP, GAP);
        assertThat(xsOf(dot)).containsExactly(List.of(4.99, 5.01));
        assertThat(dot.runs().get(0).cap()).isEqualTo(CapShape.ROUND);
        assertThat(dot.runs().get(0).vertices().get(0).width()).isEqualTo(3);
    }

    @Test
    void aLineIsClippedAtTheGuardBand() {
        assertThat(xsOf(trace(SOLID, -1e6, 5, 1e6, 5)))
                .containsExactly(List.of(-Projection.GUARD_PIXELS, 10 + Projection.GUARD_PIXELS));
    }

    @Test
    void aLineWhollyOutsideTheGuardBandIsDropped() {
        assertThat(trace(SOLID, 0, 1e6, 10, 1e6).runs()).isEmpty();
    }

    @Test
    void dashesContinueAroundACorner() {
        assertThat(xsOf(trace(LineForm.plain(List.of(3.0, 1.0)), 0, 0, 5, 0, 5, 3)))
                .containsExactly(List.of(0.0, 3.0), List.of(4.0, 5.0, 5.0));
    }

    @Test
    void dashesScaleWithTheUnitAndStopAtTheEnd() {
        assertThat(LineTracer.dashesOf(List.of(2.0, 1.0), 2, 1, 9))
                .containsExactly(new Interval(1, 5), new Interval(7, 9));
    }

    @Test
    void aPatternTooFineToSeeIsSolid() {
        assertThat(LineTracer.dashesOf(List.of(0.1, 0.1), 1, 0, 9)).containsExactly(new Interval(0, 9));
    }

    @Test
    void insetsShortenBothEnds() {
        var inset = new Primitive.LinesNode(points(0, 0, 10, 0), paint(RED), array(1), SOLID, array(1, 3), 1);
        assertThat(xsOf(LineTracer.trace(inset, PIXELS, 1))).containsExactly(List.of(1.0, 7.0));
    }

    @Test
    void aDenseLineIsDownsampledButKeepsItsSpikes() {
        int count = 100_000;
        var dense = new Coordinates(
                ChunkedArray.generate(ElementType.F64, count, i -> 10.0 * i / count),
                ChunkedArray.generate(ElementType.F64, count, i -> i == 31_415 ? 9 : i == 71_828 ? 1 : 5),
                null);
        List<Polylines.Vertex> kept =
                LineTracer.trace(line(1, SOLID, dense), PIXELS, 1).runs().get(0).vertices();
        var heights = kept.stream().mapToDouble(Polylines.Vertex::y).summaryStatistics();
        assertThat(kept).hasSizeLessThan(500);
        assertThat(heights.getMin()).isCloseTo(1, within(1e-9));
        assertThat(heights.getMax()).isCloseTo(9, within(1e-9));
    }
}
