package dev.plotwire.internal.scene.axes.polar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.twins.TwinCases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolarGeometryTest {
    record Case(
            BlockNode.PolarMapping mapping,
            Interval theta,
            Interval r,
            BlockNode.RadialLabels labels,
            Vec2 point,
            Vec2 plane,
            double fraction,
            PolarGeometry.LabelPose pose) {}

    @Test
    void thePlaneLeadsBackToThePoint() throws IOException {
        var random = new Random(3);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            var mapping = new BlockNode.PolarMapping(
                    random.nextDouble(-2, 2),
                    random.nextDouble(-7, 7),
                    random.nextBoolean() ? 1 : -1,
                    true,
                    random.nextBoolean());
            var point = new Vec2(random.nextDouble(6), random.nextDouble(6));
            Vec2 plane = PolarGeometry.toPlane(mapping, point);
            boolean clipped = (mapping.thetaAsX() ? point.y() : point.x()) < mapping.radiusAtOrigin();
            Vec2 back = PolarGeometry.fromPlane(mapping, plane);
            if (clipped) assertThat(plane.x()).isNaN();
            else
                assertThat(Math.hypot(back.x() - point.x(), back.y() - point.y()))
                        .isLessThan(1e-9);

            var theta = new Interval(-1, i % 2 == 0 ? 2 * Math.PI - 1 : random.nextDouble(4));
            var r = new Interval(2, 6);
            var labels = new BlockNode.RadialLabels(
                    i % 3 == 0 ? random.nextDouble() : null,
                    random.nextBoolean(),
                    List.of(BlockNode.LabelTurn.values()).get(random.nextInt(4)),
                    random.nextDouble());
            cases.add(new Case(
                    mapping,
                    theta,
                    r,
                    labels,
                    point,
                    clipped ? null : plane,
                    PolarGeometry.radialFraction(mapping, r, point.y()),
                    PolarGeometry.rLabelPose(mapping, theta, labels)));
        }
        TwinCases.write("polar", cases);
    }
}
