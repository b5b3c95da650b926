package dev.plotwire.cli.pictures.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Label;
import dev.plotwire.cli.inputs.internal.Content;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.colors.Pixels;
import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.data.sql.Database;
import dev.plotwire.data.tables.Table;
import dev.plotwire.files.InputFiles;
import dev.plotwire.layout.Position;
import dev.plotwire.plots.Plot;
import dev.plotwire.signals.Signal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One file's cell of the figure. New content keeps the axes where it can, and with them each viewer's zoom. */
public final class Panel {
    private final Input input;
    private final String title;
    private final PlotFlags flags;
    private final Terminal terminal;
    private final Set<String> notes = new HashSet<>();
    private Position cell;
    private List<Path> referenced = List.of();
    private @Nullable WarningLabel warningLabel;
    private @Nullable FollowedChart followed;
    private @Nullable TablePicture tablePicture;
    private @Nullable AxisBlock<?> axis;
    /** The database that a large table's picture queries for each view. */
    private @Nullable Database database;

    public Panel(Input input, Position cell, String title, PlotFlags flags, Terminal terminal) {
        this.input = input;
        this.cell = cell;
        this.title = title;
        this.flags = flags;
        this.terminal = terminal;
    }

    public Input input() {
        return input;
    }

    /** Returns the files that the picture is made of. Those that a model refers to are known once it is loaded. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(List.of(input.isStandardInput() ? Path.of("/dev/stdin") : input.file()));
        if (flags.texture != null) files.add(flags.texture);
        files.addAll(referenced);
        return files;
    }

    public void load() throws IOException {
        Content content = input.read(terminal);
        referenced = content instanceof Content.OfMesh mesh ? mesh.referenced() : List.of();
        Pixels texture =
                flags.texture != null && content instanceof Content.OfMesh ? ImageFiles.read(flags.texture) : null;
        var unused = InputFiles.withinHeap(input.file(), () -> {
            show(content, texture);
            return this;
        });
    }

    /** Changes nothing if the content does not suit the flags. */
    public void show(Content content) {
        show(content, null);
    }

    /** Takes the tables that come from now on for one growing log, and shows warnings below the picture too. */
    public void startFollowing() {
        followed = new FollowedChart(flags, this::note);
        warningLabel = new WarningLabel(cell.at(1, 0));
        cell.grid();
        cell = cell.at(0, 0);
        showNote("Waiting for rows");
    }

    /** Takes a warning that starts with the file's name. */
    public void warn(String message) {
        terminal.warn(message);
        if (warningLabel != null) warningLabel.add(message.substring(message.indexOf(": ") + 2));
    }

    public void showNote(String text) {
        Label note = new Label(title + ": " + text).tellWidth.set(false);
        replace(place -> place.add(note).tellHeight.set(false));
    }

    /** Empties the cell and fills it anew, as one update. */
    private void replace(Consumer<Position> fill) {
        Signal.batch(() -> {
            cell.clear();
            fill.accept(cell);
        });
        tablePicture = null;
        axis = null;
    }

    private void show(Content content, @Nullable Pixels texture) {
        try {
            if (content instanceof Content.OfTable rows) showTable(rows.table());
            else if (content instanceof Content.OfLargeTable large) showLargeTable(large);
            else if (content instanceof Content.OfMesh mesh)
                showAxis(MeshPicture.of(mesh.model(), InputFiles.extensionOf(input.file()), flags, texture));
            else if (content instanceof Content.OfGraph network)
                showAxis(GraphPicture.of(network.graph(), flags, this::note));
            else if (content instanceof Content.OfImage image) showAxis(ImagePicture.of(image.pixels(), this::note));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(input.title() + ": " + e.getMessage(), e);
        }
        if (database != null) database.close();
        database = content instanceof Content.OfLargeTable large ? large.database() : null;
    }

    private void showLargeTable(Content.OfLargeTable large) {
        Function<Position, AxisBlock<?>> picture;
        try {
            picture = new LargeTablePicture(large.table(), flags, this::note).prepare();
        } catch (RuntimeException e) {
            large.database().close();
            throw e;
        }
        replace(place -> picture.apply(place).title.set(title));
    }

    private void showTable(Table written) {
        // Neither an angle nor a log scale can be a date.
        boolean takesTimes =
                flags.kind != PlotFlags.Kind.POLAR && !flags.logScales("y").contains("x");
        Table table = takesTimes ? written.withTimes() : written;
        Chart chart = followed != null ? followed.chartOf(table) : new ChartChoice(table, flags, false).chart();
        if (tablePicture != null && tablePicture.chart().equals(chart)) {
            tablePicture.update(table);
        } else {
            build(chart, table);
        }
        if (tablePicture != null) tablePicture.noteEarlyEnds();
        if (followed != null) return;
        Omissions.noteColumns(chart, table.fields(), flags, this::note);
        Omissions.noteSeries(chart, table, this::note);
        Omissions.noteRows(chart, table, this::note);
    }

    private void build(Chart chart, Table table) {
        var picture = new TablePicture(chart, table, flags, followed != null, this::note);
        replace(place -> picture.build(place).title.set(title));
        tablePicture = picture;
    }

    private void showAxis(AxisBlock<?> made) {
        AxisBlock<?> kept = axis != null && setUpOf(axis).equals(setUpOf(made)) ? axis : made;
        Signal.batch(() -> {
            if (kept.equals(made)) {
                cell.clear();
                cell.add(made).title.set(title);
                return;
            }
            List<Plot<?>> plots = made.plots();
            made.clear();
            kept.clear();
            plots.forEach(kept::add);
        });
        axis = kept;
        tablePicture = null;
    }

    /** Returns what a picture sets on its axis according to the content. */
    private static List<?> setUpOf(AxisBlock<?> axis) {
        if (axis instanceof Axis3 box)
            return List.of(box.zLabel.get(), box.xLimits.get(), box.yLimits.get(), box.zLimits.get());
        return axis instanceof Axis flat ? List.of(flat.autoLimitAspect.get()) : List.of(axis.getClass());
    }

    private void note(String text) {
        if (notes.add(text)) warn(input.title() + ": " + text);
    }
}
