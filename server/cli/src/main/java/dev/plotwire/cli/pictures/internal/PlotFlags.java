package dev.plotwire.cli.pictures.internal;

import dev.plotwire.attributes.Theme;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.colors.Color;
import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.data.meshes.MeshFiles;
import dev.plotwire.files.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that override the figure which a file would get. */
public final class PlotFlags {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "For a table: lines, scatter, heatmap, surface, polar, arrows or graph.")
    @Nullable
    Kind kind;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "By name in any case, or by number from 1. With polar: the angle.")
    @Nullable
    String x;

    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description = "May be repeated, or list several with commas. With polar: the radius.")
    List<String> y = new ArrayList<>();

    @Option(names = "--z", paramLabel = "COLUMN", description = "A heatmap's value, or the third coordinate.")
    @Nullable
    String z;

    @Option(
            names = "--color",
            paramLabel = "COLUMN",
            description = "A column, or one color such as tomato. For a mesh also x, y or z.")
    @Nullable
    String color;

    @Option(names = "--u", paramLabel = "COLUMN", description = "The arrows' x component.")
    @Nullable
    String u;

    @Option(names = "--v", paramLabel = "COLUMN", description = "The arrows' y component.")
    @Nullable
    String v;

    @Option(names = "--w", paramLabel = "COLUMN", description = "The arrows' z component.")
    @Nullable
    String w;

    @Option(
            names = "--log",
            arity = "0..1",
            paramLabel = "WHAT",
            parameterConsumer = LogValue.class,
            description = "Log scales for x, y, xy or color. Alone: for y, or a heatmap's color.")
    @Nullable
    String log;

    @Option(names = "--title", paramLabel = "TEXT", description = "Default: the file's name.")
    private @Nullable String title;

    @Option(names = "--theme", paramLabel = "NAME", description = "light, dark or minimal.")
    private Look look = Look.LIGHT;

    @Option(
            names = "--up",
            paramLabel = "AXIS",
            description = "A mesh's upward axis, y or z. Default: by its format and shape.")
    @Nullable
    Up up;

    @Option(
            names = "--texture",
            paramLabel = "IMAGE",
            description = "A picture for a mesh that has texture coordinates.")
    @Nullable
    Path texture;

    enum Kind {
        LINES,
        SCATTER,
        HEATMAP,
        SURFACE,
        POLAR,
        ARROWS,
        GRAPH
    }

    enum Up {
        Y,
        Z
    }

    private enum Look {
        LIGHT,
        DARK,
        MINIMAL
    }

    /** Takes the next argument only if it names scales, so that a file may follow a bare --log. */
    static final class LogValue implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> arguments, ArgSpec flag, CommandSpec command) {
            flag.setValue(
                    !arguments.isEmpty() && arguments.peek().matches("(?i)(,?(x|y|z|color))+")
                            ? arguments.pop().toLowerCase(Locale.ROOT)
                            : "");
        }
    }

    public Optional<String> title() {
        return Optional.ofNullable(title);
    }

    public Theme theme() {
        return switch (look) {
            case LIGHT -> Theme.light();
            case DARK -> Theme.dark();
            case MINIMAL -> Theme.minimal();
        };
    }

    public Input.Reading reading() {
        return kind == Kind.GRAPH
                ? Input.Reading.AS_GRAPH
                : isForTables() ? Input.Reading.AS_TABLE : Input.Reading.BY_CONTENT;
    }

    /** Refuses flags that no file could use. */
    public void checkAgainst(List<Input> inputs) {
        boolean hasTable = kind != Kind.GRAPH && inputs.stream().anyMatch(Input::isDelimited);
        boolean hasMesh =
                inputs.stream().anyMatch(input -> MeshFiles.EXTENSIONS.contains(InputFiles.extensionOf(input.file())));
        if (isForTables() && !hasTable)
            throw new IllegalArgumentException(
                    "--kind, --log and the flags for columns need a table, but no file is read as one.");
        if ((up != null || texture != null) && !hasMesh)
            throw new IllegalArgumentException("--up and --texture need a mesh, but no file is one.");
        if (color != null
                && inputs.stream()
                        .allMatch(input -> ImageFiles.EXTENSIONS.contains(InputFiles.extensionOf(input.file()))))
            throw new IllegalArgumentException("--color does not apply to an image.");
    }

    private boolean isForTables() {
        return (kind != null && kind != Kind.GRAPH)
                || !y.isEmpty()
                || Stream.of(x, z, u, v, w, log).anyMatch(Objects::nonNull);
    }

    /** Returns the scales that --log names: the usual ones if it stands alone, and none if it is not given. */
    public String logScales(String usual) {
        return log == null ? "" : log.isEmpty() ? usual : log;
    }

    /** A heatmap's z is its color. */
    boolean logsColor(String usual) {
        return logScales(usual).matches(".*(color|z).*");
    }

    /** Returns --color if it is a color's name or code. */
    Optional<Color> plainColor() {
        try {
            return Optional.ofNullable(color).map(Color::of);
        } catch (IllegalArgumentException notOne) {
            return Optional.empty();
        }
    }
}
