package dev.plotwire.export.internal.saving;

import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.internal.interaction.LayerTooltips;
import dev.plotwire.internal.queries.ResolvedScene;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.saved.Tooltips;
import dev.plotwire.signals.internal.Failures;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Collects the tooltips that Java gives for each state of a page. Equal tables are stored once. Beyond a budget, the
 * layer that takes the most is left out of all states.
 */
public final class TooltipStore {
    private final long budget;
    /** Per layer, its distinct tables, each as its own key. */
    private final Map<String, Map<Tooltips.TooltipTable, Tooltips.TooltipTable>> distinct = new HashMap<>();

    private final Map<String, Long> bytesPerLayer = new TreeMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> described = new HashSet<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final Map<String, String> failures = new LinkedHashMap<>();
    private final List<Map<String, Tooltips.TooltipTable>> states = new ArrayList<>();
    private long bytes;

    /** Texts may take half as many bytes as the data, on top of those. */
    public TooltipStore(ExportSettings settings) {
        budget = settings.htmlBytes / 2;
    }

    /** Adds the next state. Takes the elements that are left of each layer that was thinned out. */
    public void add(ResolvedScene resolved, Map<String, int[]> kept) {
        Map<String, Tooltips.TooltipTable> tables = new TreeMap<>();
        states.add(tables);
        resolved.scene().layers().forEach((id, layer) -> {
            if (leftOut.contains(id) || !resolved.hasTexts(id)) return;
            String name = resolved.nameOf(id);
            names.put(id, name);
            if (resolved.isDescribed(id)) described.add(id);
            IntStream elements = kept.containsKey(id)
                    ? IntStream.of(kept.get(id))
                    : IntStream.range(0, layer.primitive().elementCount());
            Consumer<Throwable> onFailure = failure -> failures.putIfAbsent(name, Failures.describe(failure));
            resolved.withLayer(id, drawn -> tableOf(new LayerTooltips(drawn, onFailure), elements))
                    .ifPresentOrElse(table -> tables.put(id, stored(id, table)), () -> leaveOut(id));
            while (bytes > budget)
                leaveOut(Collections.max(bytesPerLayer.entrySet(), Map.Entry.comparingByValue())
                        .getKey());
        });
    }

    public long bytes() {
        return bytes;
    }

    public Tooltips tooltips() {
        List<Tooltips.TooltipTable> tables = new ArrayList<>();
        var indices = new IdentityHashMap<Tooltips.TooltipTable, Integer>();
        List<Map<String, Integer>> numbered = new ArrayList<>();
        for (Map<String, Tooltips.TooltipTable> state : states) {
            Map<String, Integer> own = new TreeMap<>();
            state.forEach((id, table) -> own.put(id, indices.computeIfAbsent(table, fresh -> {
                tables.add(table);
                return tables.size() - 1;
            })));
            leftOut.stream().filter(described::contains).forEach(id -> own.put(id, Tooltips.SILENT));
            numbered.add(own);
        }
        return new Tooltips(tables, numbered);
    }

    /** Returns a sentence for each plot whose texts are missing. */
    public List<String> losses() {
        Set<String> sentences = new LinkedHashSet<>();
        for (String id : leftOut)
            sentences.add(String.format(
                    Locale.ROOT,
                    "%s shows %s, since texts may take %,d bytes in all, which is half of SaveOptions.maxHtmlBytes.",
                    names.get(id),
                    described.contains(id) ? "no tooltips" : "its values in the place of its inspectorLabel",
                    budget));
        failures.forEach(
                (name, why) -> sentences.add("Some tooltips of " + name + " could not be made (" + why + ")."));
        return List.copyOf(sentences);
    }

    /** Returns nothing as soon as the table alone exceeds the budget. */
    private Optional<Tooltips.TooltipTable> tableOf(LayerTooltips texts, IntStream elements) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        IntStream.Builder codes = IntStream.builder();
        long size = 0;
        for (var each = elements.iterator(); each.hasNext(); ) {
            Optional<String> text = texts.textOf(each.nextInt());
            if (text.isPresent() && !text.get().isEmpty())
                for (String line : text.get().split("\n", -1)) {
                    if (lines.putIfAbsent(line, lines.size()) == null) size += bytesOf(line);
                    codes.add(Tooltips.TooltipTable.FIRST_LINE + Objects.requireNonNull(lines.get(line)));
                    size += Integer.BYTES;
                }
            codes.add(text.isPresent() ? Tooltips.TooltipTable.END : Tooltips.TooltipTable.USUAL);
            size += Integer.BYTES;
            if (size > budget) return Optional.empty();
        }
        int[] all = codes.build().toArray();
        return Optional.of(new Tooltips.TooltipTable(
                List.copyOf(lines.keySet()), ChunkedArray.generate(ElementType.U32, all.length, i -> all[i])));
    }

    private Tooltips.TooltipTable stored(String id, Tooltips.TooltipTable table) {
        return distinct.computeIfAbsent(id, fresh -> new HashMap<>()).computeIfAbsent(table, fresh -> {
            long size = (long) Integer.BYTES * table.codes().length()
                    + table.lines().stream().mapToLong(TooltipStore::bytesOf).sum();
            bytesPerLayer.merge(id, size, Long::sum);
            bytes += size;
            return table;
        });
    }

    private void leaveOut(String id) {
        leftOut.add(id);
        distinct.remove(id);
        bytes -= Objects.requireNonNullElse(bytesPerLayer.remove(id), 0L);
        states.forEach(state -> state.remove(id));
    }

    /** In JSON a line has two quotes and a comma too. */
    private static long bytesOf(String line) {
        return line.getBytes(StandardCharsets.UTF_8).length + 3L;
    }
}
