package dev.plotwire.gallery.internal;

import dev.plotwire.gallery.examples.internal.Arrows3d;
import dev.plotwire.gallery.examples.internal.Arrows3dColor;
import dev.plotwire.gallery.examples.internal.ArrowsField;
import dev.plotwire.gallery.examples.internal.ArrowsFunction;
import dev.plotwire.gallery.examples.internal.BakeSine;
import dev.plotwire.gallery.examples.internal.BarsAndPies;
import dev.plotwire.gallery.examples.internal.BezierCurve;
import dev.plotwire.gallery.examples.internal.CellsAndPolygons;
import dev.plotwire.gallery.examples.internal.ClickMarkers;
import dev.plotwire.gallery.examples.internal.Colormaps;
import dev.plotwire.gallery.examples.internal.Contours;
import dev.plotwire.gallery.examples.internal.DarkTheme;
import dev.plotwire.gallery.examples.internal.Distributions;
import dev.plotwire.gallery.examples.internal.FreeScene;
import dev.plotwire.gallery.examples.internal.Graph3d;
import dev.plotwire.gallery.examples.internal.GraphArrowHover;
import dev.plotwire.gallery.examples.internal.GraphClick;
import dev.plotwire.gallery.examples.internal.GraphDag;
import dev.plotwire.gallery.examples.internal.GraphDragCallback;
import dev.plotwire.gallery.examples.internal.GraphEdges;
import dev.plotwire.gallery.examples.internal.GraphHoverCallback;
import dev.plotwire.gallery.examples.internal.GraphWheel;
import dev.plotwire.gallery.examples.internal.HeightSurface;
import dev.plotwire.gallery.examples.internal.LinesAndMarkers;
import dev.plotwire.gallery.examples.internal.LinkedSelection;
import dev.plotwire.gallery.examples.internal.LinkedSeries;
import dev.plotwire.gallery.examples.internal.LiveMonitor;
import dev.plotwire.gallery.examples.internal.LiveSignal;
import dev.plotwire.gallery.examples.internal.LogAxes;
import dev.plotwire.gallery.examples.internal.LongSignal;
import dev.plotwire.gallery.examples.internal.Lorenz;
import dev.plotwire.gallery.examples.internal.MeshBrain;
import dev.plotwire.gallery.examples.internal.MeshSphereEarth;
import dev.plotwire.gallery.examples.internal.MeshSphereUv;
import dev.plotwire.gallery.examples.internal.MeshSquare;
import dev.plotwire.gallery.examples.internal.MeshTorus;
import dev.plotwire.gallery.examples.internal.Molecule;
import dev.plotwire.gallery.examples.internal.Neighbors;
import dev.plotwire.gallery.examples.internal.Notes;
import dev.plotwire.gallery.examples.internal.OwnRecipe;
import dev.plotwire.gallery.examples.internal.PointCloud;
import dev.plotwire.gallery.examples.internal.PolarAntenna;
import dev.plotwire.gallery.examples.internal.PolarGain;
import dev.plotwire.gallery.examples.internal.PolarOrigin;
import dev.plotwire.gallery.examples.internal.PolarSector;
import dev.plotwire.gallery.examples.internal.SeriesTypes;
import dev.plotwire.gallery.examples.internal.SeveralLights;
import dev.plotwire.gallery.examples.internal.Streams;
import dev.plotwire.gallery.examples.internal.Styles;
import dev.plotwire.gallery.examples.internal.SubGrids;
import dev.plotwire.gallery.examples.internal.Volumes;
import dev.plotwire.gallery.examples.internal.Widgets;
import dev.plotwire.gallery.examples.internal.WindField;
import dev.plotwire.gallery.examples.internal.WindRose;
import java.util.List;

/** The example figures. */
public final class Gallery {
    private Gallery() {}

    /** Returns all examples, in the order of the gallery's index. */
    public static List<Exhibit> exhibits() {
        return groups().stream().flatMap(group -> group.exhibits().stream()).toList();
    }

    /** Examples under a heading. */
    public record Group(String title, List<Exhibit> exhibits) {}

    /** Returns the sections of the index. */
    public static List<Group> groups() {
        return List.of(
                group(
                        "Everyday plots",
                        new Exhibit("lines-and-markers", LinesAndMarkers::new),
                        new Exhibit("series", SeriesTypes::new),
                        new Exhibit("bars-and-pies", BarsAndPies::new),
                        new Exhibit("distributions", Distributions::new),
                        new Exhibit("cells-and-polygons", CellsAndPolygons::new),
                        new Exhibit("notes", Notes::new),
                        new Exhibit("styles", Styles::new),
                        new Exhibit("own-recipe", OwnRecipe::new)),
                group(
                        "Live and interactive",
                        new Exhibit("click-markers", ClickMarkers::new),
                        new Exhibit("live-signal", LiveSignal::new),
                        new Exhibit("live-monitor", LiveMonitor::new),
                        new Exhibit("widgets", Widgets::new),
                        new Exhibit("lorenz", Lorenz::new),
                        new Exhibit("linked-selection", LinkedSelection::new),
                        new Exhibit("bezier-curve", BezierCurve::new),
                        new Exhibit("bake-sine", BakeSine::new)),
                group(
                        "Fields and volumes",
                        new Exhibit("contours", Contours::new),
                        new Exhibit("streamlines", Streams::new),
                        new Exhibit("neighbours", Neighbors::new),
                        new Exhibit("volumes", Volumes::new),
                        new Exhibit("arrows-field", ArrowsField::new),
                        new Exhibit("arrows-function", ArrowsFunction::new),
                        new Exhibit("arrows-3d", Arrows3d::new),
                        new Exhibit("arrows-3d-colour", Arrows3dColor::new),
                        new Exhibit("wind-field", WindField::new)),
                group(
                        "Big data",
                        new Exhibit("long-signal", LongSignal::new),
                        new Exhibit("point-cloud", PointCloud::new)),
                group(
                        "Meshes and light",
                        new Exhibit("mesh-square", MeshSquare::new),
                        new Exhibit("mesh-torus", MeshTorus::new),
                        new Exhibit("mesh-brain", MeshBrain::new),
                        new Exhibit("mesh-sphere-uv", MeshSphereUv::new),
                        new Exhibit("mesh-sphere-earth", MeshSphereEarth::new),
                        new Exhibit("surface", HeightSurface::new),
                        new Exhibit("lights", SeveralLights::new),
                        new Exhibit("molecule", Molecule::new),
                        new Exhibit("free-scene", FreeScene::new)),
                group(
                        "Polar axes",
                        new Exhibit("polar-antenna", PolarAntenna::new),
                        new Exhibit("polar-gain", PolarGain::new),
                        new Exhibit("polar-origin", PolarOrigin::new),
                        new Exhibit("polar-sector", PolarSector::new),
                        new Exhibit("wind-rose", WindRose::new)),
                group(
                        "Graphs",
                        new Exhibit("graph-wheel", GraphWheel::new),
                        new Exhibit("graph-arrow-hover", GraphArrowHover::new),
                        new Exhibit("graph-click", GraphClick::new),
                        new Exhibit("graph-hover-callback", GraphHoverCallback::new),
                        new Exhibit("graph-drag-callback", GraphDragCallback::new),
                        new Exhibit("graph-dag", GraphDag::new),
                        new Exhibit("graph-edges", GraphEdges::new),
                        new Exhibit("graph-3d", Graph3d::new)),
                group(
                        "Layout, scales and themes",
                        new Exhibit("sub-grids", SubGrids::new),
                        new Exhibit("linked-series", LinkedSeries::new),
                        new Exhibit("log-axes", LogAxes::new),
                        new Exhibit("dark-theme", DarkTheme::new),
                        new Exhibit("colormaps", Colormaps::new)));
    }

    private static Group group(String title, Exhibit... exhibits) {
        return new Group(title, List.of(exhibits));
    }
}
