package dev.plotwire.manual;

import dev.plotwire.FigureHost;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.data.tables.Table;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Slider;
import jakarta.servlet.ServletContext;
import java.io.File;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** What the manual's fragments take for granted. They are compiled, and never run. */
abstract class Given {
    record Module(String name) {}

    record Settings(double gain) {
        Settings withGain(double other) {
            return new Settings(other);
        }
    }

    Figure figure;
    Axis axis, other, left, right;
    Scene3 scene;
    Lines line;
    LineSegments edge;
    Scatter dots, heads;
    Text label;
    Mesh mesh;
    Slider<Integer> slider;
    Graph<Module, DefaultEdge> graph;
    Table table;

    double[] x, y, u, v, x2, y2, low, high, values, values2;
    double[][] z, vertices;
    int[][] faces;
    double t, value;
    int row, column;
    Column quarters, sales, regions;
    Points points, ends, pair, paths, moved, corrected;
    Matrix block;
    List<String> names;
    List<Instant> instants;
    List<Double> phases;

    State<Double> phase, gain;
    State<Integer> order, highlight;
    State<int[]> selected;
    State<Settings> settings;
    File file;
    OutputStream stream;

    FigureHost plots;
    ServletContext servletContext;

    abstract double train();

    abstract Figure ordersOf(String user);

    abstract Optional<String> userOf(String cookie);
}
