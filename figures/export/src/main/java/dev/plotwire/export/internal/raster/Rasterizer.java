package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.CellMarks;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.marks.Polylines;
import dev.plotwire.export.internal.marks.ScreenMarkers;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Draws the groups of a display list into a bitmap, in bands of rows on all cores. Twin: {@code planPlots.ts}. */
public final class Rasterizer {
    private Rasterizer() {}

    /** A layer with its painter, which is prepared once and shared by all bands. */
    private record Step(DisplayList.Layer layer, Consumer<Band> painter) {
        void draw(Band band, Band.Pass pass) {
            band.pass = pass;
            if (band.clipTo(layer.scissor(), layer.clip())) painter.accept(band);
        }

        boolean isSolid() {
            return layer.projected() != null && layer.projected().projection.isSolid();
        }

        boolean has(Predicate<RenderSettings> flag) {
            return layer.projected() != null && flag.test(layer.projected().renderSettings);
        }
    }

    public static Bitmap draw(List<DisplayList.Group> groups, Rect area, ElementColor background, double ratio) {
        PixelBox rounded = PixelBox.of(area, ratio);
        var box = new PixelBox(
                rounded.left(),
                Math.max(rounded.right(), rounded.left() + 1),
                rounded.bottom(),
                Math.max(rounded.top(), rounded.bottom() + 1));
        List<List<Step>> plans =
                groups.stream().map(group -> plan(group, ratio)).toList();
        boolean hasSurfaces = groups.stream()
                .flatMap(group -> group.layers().stream())
                .anyMatch(layer -> layer.isSurface() && layer.projected() != null);
        var picture = new Bitmap(box.width(), box.height());
        box.bands().forEach(rows -> {
            var band = new Band(rows, ratio, hasSurfaces ? 4 : 1, background);
            for (List<Step> steps : plans) drawGroup(steps, band);
            band.resolve(picture.pixels, box);
        });
        return picture;
    }

    private static List<Step> plan(DisplayList.Group group, double ratio) {
        Occlusion occlusion = Occlusion.of(group, ratio).orElse(null);
        return group.layers().stream()
                .map(layer -> new Step(layer, painterOf(layer.marks(), group.lighting(), occlusion, ratio)))
                .toList();
    }

    private static Consumer<Band> painterOf(
            Marks marks, @Nullable Lighting lighting, @Nullable Occlusion occlusion, double ratio) {
        return marks.accept(new Marks.Visitor<>() {
            @Override
            public Consumer<Band> lines(Polylines lines) {
                return band -> LinePainter.paint(lines, band);
            }

            @Override
            public Consumer<Band> markers(ScreenMarkers markers) {
                return band -> MarkerPainter.paint(markers, band);
            }

            @Override
            public Consumer<Band> areas(Marks.Areas areas) {
                return band -> areas.areas().forEach(area -> AreaPainter.fill(area, band));
            }

            @Override
            public Consumer<Band> texts(Marks.Texts texts) {
                return band -> texts.lines().forEach(line -> AreaPainter.write(line, band));
            }

            @Override
            public Consumer<Band> triangles(WorldTriangles triangles) {
                return new TrianglePainter(triangles, lighting, occlusion, ratio)::paint;
            }

            @Override
            public Consumer<Band> cells(CellMarks cells) {
                return new CellPainter(cells, ratio)::paint;
            }

            @Override
            public Consumer<Band> volume(Marks.Volume volume) {
                return new VolumePainter(volume, lighting, ratio)::paint;
            }
        });
    }

    private static void drawGroup(List<Step> steps, Band band) {
        if (steps.stream().noneMatch(Step::isSolid)) {
            for (Step step : steps) step.draw(band, Band.Pass.FLAT);
            return;
        }
        Predicate<Step> isInDepth = step -> step.isSolid() && !step.has(RenderSettings::overdraw);
        List<Step> opaque = new ArrayList<>();
        List<Step> transparent = new ArrayList<>();
        for (Step step : steps)
            if (isInDepth.test(step)) (step.has(RenderSettings::transparency) ? transparent : opaque).add(step);
        drawInDepth(opaque, band);
        if (!transparent.isEmpty())
            band.drawWeighted(() -> transparent.forEach(step -> step.draw(band, Band.Pass.WEIGHTED)));
        for (List<Step> plot : steps.stream()
                .filter(isInDepth.negate())
                .collect(Collectors.groupingBy(step -> step.layer.plot(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (plot.get(0).isSolid()) drawInDepth(plot, band);
            else drawGroup(plot, band);
        }
    }

    /**
     * Smoothed edges come last and write no depth, or each would cut a pale halo into what is drawn behind it later.
     */
    private static void drawInDepth(List<Step> steps, Band band) {
        band.clearDepth();
        List<Step> smoothed =
                steps.stream().filter(step -> !step.layer.isSurface()).toList();
        List<Step> shells = steps.stream()
                .filter(step -> step.layer.marks() instanceof WorldTriangles mesh && mesh.isShell)
                .toList();
        for (Step step : smoothed) step.draw(band, Band.Pass.OPAQUE_PARTS);
        for (Step step : steps)
            if (step.layer.marks() instanceof WorldTriangles mesh && !mesh.isShell)
                step.draw(band, Band.Pass.EVERYTHING);
        for (Step step : shells) step.draw(band, Band.Pass.DEPTH_ONLY);
        for (Step step : shells) step.draw(band, Band.Pass.EVERYTHING);
        for (Step step : smoothed) step.draw(band, Band.Pass.TRANSLUCENT_PARTS);
    }
}
