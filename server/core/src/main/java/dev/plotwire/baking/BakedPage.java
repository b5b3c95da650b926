package dev.plotwire.baking;

import dev.plotwire.layout.Block;
import dev.plotwire.protocol.saved.BakedPictures.AutoLoop;
import dev.plotwire.protocol.saved.BakedPictures.PageSettings;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page around baked pictures. It is immutable: each method returns a changed copy. A {@code layout.js} in the
 * folder overrides it.
 */
public final class BakedPage {
    /** The letters of the blocks. S is the controls. */
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRTUVWXYZ";

    final List<Block<?>> blocks;
    final PageSettings settings;

    private BakedPage(List<Block<?>> blocks, PageSettings settings) {
        this.blocks = blocks;
        this.settings = settings;
    }

    /**
     * Returns a page with a picture for each of up to 25 blocks or nested grids; without any, one of the whole figure.
     */
    public static BakedPage of(Block<?>... blocks) {
        if (blocks.length > LETTERS.length())
            throw new IllegalArgumentException(
                    "A page cannot have " + blocks.length + " blocks. Pass up to 25, or grids of them.");
        return new BakedPage(List.of(blocks), new PageSettings(List.of(), "", "", 1, "", true, null));
    }

    /**
     * Sets the rows of CSS grid areas, such as {@code "A A S", "B C S"}. The blocks are A, B and so on, without S,
     * which is the controls; a dot is empty. Default: one row.
     */
    public BakedPage layout(String... rows) {
        List<List<String>> cells = Stream.of(rows)
                .map(row -> List.of(row.strip().split("\\s+", -1)))
                .toList();
        Set<String> wanted = (LETTERS.substring(0, Math.max(1, blocks.size())) + "S")
                .chars()
                .mapToObj(Character::toString)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> names = cells.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        names.remove(".");
        boolean isRight = cells.stream().map(List::size).distinct().count() == 1
                && names.equals(wanted)
                && wanted.stream().allMatch(name -> isRectangle(cells, name));
        if (!isRight)
            throw new IllegalArgumentException(List.of(rows) + " is no layout. Pass equally long rows in which each of "
                    + wanted + " fills one rectangle.");
        return with(copy -> copy.layout = List.of(rows));
    }

    /** Sets the heading, which is text and never markup. Default: none. */
    public BakedPage header(String text) {
        return with(copy -> copy.header = text);
    }

    /** Sets the tab's name. Default: the heading, or the first title. */
    public BakedPage title(String text) {
        return with(copy -> copy.title = text);
    }

    /** Sets a factor on the size at which pictures are shown, whatever their pixel scale. Default: 1. */
    public BakedPage zoom(double factor) {
        return with(copy -> copy.zoom = positive("zoom", factor));
    }

    /** Caps the grid's width, by a CSS length such as {@code 1200px} or {@code 80vw}. Default: none. */
    public BakedPage maxWidth(String length) {
        if (!length.matches("\\d+(\\.\\d+)?([a-z]{2,4}|%)"))
            throw new IllegalArgumentException("\"" + length + "\" is no CSS length. Pass one like 1200px or 80vw.");
        return with(copy -> copy.maxWidth = length);
    }

    /** Sets whether a line at the bottom says how many states there are. Default: true. */
    public BakedPage footer(boolean isShown) {
        return with(copy -> copy.footer = isShown);
    }

    /** Has a slider run through its values by itself, in some seconds per round. It pauses under the pointer. */
    public BakedPage autoLoop(String parameter, double seconds) {
        return autoLoop(parameter, seconds, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Has a slider run through those of its values that lie between two others, both included. */
    public BakedPage autoLoop(String parameter, double seconds, double from, double to) {
        return with(copy -> copy.autoLoop = new AutoLoop(parameter, positive("seconds", seconds), List.of(from, to)));
    }

    /** A mutable copy of the settings. */
    private final class SettingsCopy {
        List<String> layout = settings.layout();
        String header = settings.header();
        String title = settings.title();
        double zoom = settings.zoom();
        String maxWidth = settings.maxWidth();
        boolean footer = settings.footer();

        @Nullable
        AutoLoop autoLoop = settings.autoLoop();
    }

    private BakedPage with(Consumer<SettingsCopy> change) {
        var copy = new SettingsCopy();
        change.accept(copy);
        return new BakedPage(
                blocks,
                new PageSettings(
                        copy.layout, copy.header, copy.title, copy.zoom, copy.maxWidth, copy.footer, copy.autoLoop));
    }

    private static boolean isRectangle(List<List<String>> cells, String name) {
        IntSummaryStatistics rows = IntStream.range(0, cells.size())
                .filter(row -> cells.get(row).contains(name))
                .summaryStatistics();
        IntSummaryStatistics columns = cells.stream()
                .flatMapToInt(row -> IntStream.range(0, row.size())
                        .filter(column -> row.get(column).equals(name)))
                .summaryStatistics();
        return columns.getCount() == (rows.getMax() - rows.getMin() + 1L) * (columns.getMax() - columns.getMin() + 1L);
    }

    private static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException("BakedPage." + name + " cannot be " + value + ". Pass a number above 0.");
    }
}
