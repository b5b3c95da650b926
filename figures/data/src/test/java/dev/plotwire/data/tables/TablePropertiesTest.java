package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.data.Damage;
import dev.plotwire.data.internal.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablePropertiesTest extends TableReading {
    private static final List<String> WORDS =
            List.of("plain", "a, b", "say \"so\"", "two\nlines", "Zürich", "x;y", "tab\there");
    private static final List<String> DATES =
            List.of("uuuu-MM-dd", "dd/MM/uuuu", "M/d/uuuu", "dd.MM.uuuu", "d MMM uuuu", "MMMM d, uuuu");

    @SuppressWarnings("ArrayRecordComponent")
    private record Written(byte[] bytes, double[] numbers, double[] seconds, List<String> words) {}

    private static Written written(long seed) throws IOException {
        var random = new SplittableRandom(seed);
        int rows = 2 + random.nextInt(40);
        String delimiter = pick(random, List.of(",", ";", "\t", " ", "|"));
        char mark = random.nextBoolean() ? '.' : ',';
        var format = DateTimeFormatter.ofPattern(pick(random, DATES), Locale.ENGLISH);
        double[] numbers = IntStream.range(0, rows)
                .mapToDouble(row -> row > 0 && random.nextInt(9) == 0
                        ? Double.NaN
                        : random.nextGaussian() * Math.pow(10, random.nextInt(-9, 12)))
                .toArray();
        List<LocalDate> dates = IntStream.range(0, rows)
                .mapToObj(row -> LocalDate.ofEpochDay(random.nextInt(-9000, 30_000))
                        .withDayOfMonth(row == 0 ? 25 : 1 + random.nextInt(28)))
                .toList();
        List<String> words = Stream.generate(() -> pick(random, delimiter.equals(" ") ? WORDS.subList(0, 6) : WORDS))
                .limit(rows)
                .toList();
        List<String> lines = new ArrayList<>(
                pick(random, List.of(List.<String>of(), List.of("A title", ""), List.of("# a comment"))));
        lines.add(String.join(delimiter, "number", "date", "word"));
        for (int row = 0; row < rows; row++) {
            String number = Double.isNaN(numbers[row])
                    ? pick(random, List.of("NA", "#NULL!"))
                    : Double.toString(numbers[row]).replace('.', mark);
            lines.add(Stream.of(number, format.format(dates.get(row)), words.get(row))
                    .map(cell -> cell.contains(delimiter) || cell.matches("(?s).*[\"\n].*")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(delimiter)));
            if (random.nextInt(20) == 0) lines.add("");
        }
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = random.nextInt(4) == 0 ? new GZIPOutputStream(bytes) : bytes) {
            out.write(String.join(pick(random, List.of("\n", "\r\n", "\r")), lines)
                    .getBytes(pick(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"))));
        }
        return new Written(
                bytes.toByteArray(),
                numbers,
                dates.stream()
                        .mapToDouble(date -> 86_400.0 * (int) date.toEpochDay())
                        .toArray(),
                words);
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void whatIsWrittenInAnyDialectIsReadExactly() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            Written written = written(seed);
            Table table = read(written.bytes);
            assertThat(table.fields()).as("seed %d", seed).hasToString("[number (number), date (date), word (text)]");
            assertThat(table.column("number").toArray()).as("seed %d", seed).containsExactly(written.numbers);
            assertThat(table.column("date").toArray()).as("seed %d", seed).containsExactly(written.seconds);
            assertThat(IntStream.range(0, table.rows()).mapToObj(table.field("word")::text))
                    .as("seed %d", seed)
                    .isEqualTo(written.words);
        }
    }

    @Test
    void damageEndsInOurOwnError(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < 10; seed++)
            Damage.endsInOurOwnError(
                    folder.resolve("a.csv"),
                    written(seed).bytes,
                    120,
                    file -> TableFiles.read(file, options, warnings::add));
    }

    @Test
    void shortDecimalsAreRoundedAsJavaDoes() {
        var random = new SplittableRandom(1);
        var decimals = new Decimals();
        for (int i = 0; i < 50_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(18))
                    .toPlainString();
            assertThat(decimals.parse(text.toCharArray(), 0, text.length(), '.'))
                    .as(text)
                    .isEqualTo(Double.parseDouble(text));
        }
    }
}
