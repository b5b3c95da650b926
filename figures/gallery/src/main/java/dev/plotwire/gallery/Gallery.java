package dev.plotwire.gallery;

import dev.plotwire.gallery.examples.Arrows3d;
import dev.plotwire.gallery.examples.Arrows3dColor;
import dev.plotwire.gallery.examples.ArrowsField;
import dev.plotwire.gallery.examples.ArrowsFunction;
import dev.plotwire.gallery.examples.BakeSine;
import dev.plotwire.gallery.examples.BarsAndPies;
import dev.plotwire.gallery.examples.BezierCurve;
import dev.plotwire.gallery.examples.CellsAndPolygons;
import dev.plotwire.gallery.examples.ClickMarkers;
import dev.plotwire.gallery.examples.Colormaps;
import dev.plotwire.gallery.examples.Contours;
import dev.plotwire.gallery.examples.DarkTheme;
import dev.plotwire.gallery.examples.Distributions;
import dev.plotwire.gallery.examples.FreeScene;
import dev.plotwire.gallery.examples.Graph3d;
import dev.plotwire.gallery.examples.GraphArrowHover;
import dev.plotwire.gallery.examples.GraphClick;
import dev.plotwire.gallery.examples.GraphDag;
import dev.plotwire.gallery.examples.GraphDragCallback;
import dev.plotwire.gallery.examples.GraphEdges;
import dev.plotwire.gallery.examples.GraphHoverCallback;
import dev.plotwire.gallery.examples.GraphWheel;
import dev.plotwire.gallery.examples.HeightSurface;
import dev.plotwire.gallery.examples.LinesAndMarkers;
import dev.plotwire.gallery.examples.LinkedSelection;
import dev.plotwire.gallery.examples.LinkedSeries;
import dev.plotwire.gallery.examples.LiveMonitor;
import dev.plotwire.gallery.examples.LiveSignal;
import dev.plotwire.gallery.examples.LogAxes;
import dev.plotwire.gallery.examples.LongSignal;
import dev.plotwire.gallery.examples.Lorenz;
import dev.plotwire.gallery.examples.MeshBrain;
import dev.plotwire.gallery.examples.MeshSphereEarth;
import dev.plotwire.gallery.examples.MeshSphereUv;
import dev.plotwire.gallery.examples.MeshSquare;
import dev.plotwire.gallery.examples.MeshTorus;
import dev.plotwire.gallery.examples.Molecule;
import dev.plotwire.gallery.examples.Neighbors;
import dev.plotwire.gallery.examples.Notes;
import dev.plotwire.gallery.examples.OwnRecipe;
import dev.plotwire.gallery.examples.PointCloud;
import dev.plotwire.gallery.examples.PolarAntenna;
import dev.plotwire.gallery.examples.PolarGain;
import dev.plotwire.gallery.examples.PolarOrigin;
import dev.plotwire.gallery.examples.PolarSector;
import dev.plotwire.gallery.examples.SeriesTypes;
import dev.plotwire.gallery.examples.SeveralLights;
import dev.plotwire.gallery.examples.Streams;
import dev.plotwire.gallery.examples.Styles;
import dev.plotwire.gallery.examples.SubGrids;
import dev.plotwire.gallery.examples.Volumes;
import dev.plotwire.gallery.examples.Widgets;
import dev.plotwire.gallery.examples.WindField;
import dev.plotwire.gallery.examples.WindRose;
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
