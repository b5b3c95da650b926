package dev.plotwire.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.files.FileFormatException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded damage to a file's bytes. */
public final class Damage {
    private static final List<String> TOKENS = List.of(
            "-1",
            "0",
            "99999999999",
            "2147483647",
            "1e308",
            "nan",
            "\n",
            " ",
            "\"",
            ",",
            "/",
            "#",
            "\\\n",
            "{}",
            "[]",
            "null");

    private Damage() {}

    public interface Reader {
        void read(Path file) throws IOException;
    }

    /** Each damaged copy must be read, or be refused in one line of our own. Some must be refused. */
    public static void endsInOurOwnError(Path file, byte[] whole, int rounds, Reader reader) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            var random = new Random(new SplittableRandom(seed).nextLong());
            byte[] bytes = whole;
            for (int times = 1 + random.nextInt(3); times > 0 && bytes.length > 0; times--) bytes = once(bytes, random);
            try {
                reader.read(Files.write(file, bytes));
            } catch (FileFormatException e) {
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .startsWith(file + ": ")
                        .hasLineCount(1)
                        .hasSizeLessThan(500);
                refused++;
            } catch (IOException | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).isGreaterThan(rounds / 20);
    }

    private static byte[] once(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int kind = random.nextInt(5);
        var changed = new ByteArrayOutputStream();
        changed.write(bytes, 0, at);
        if (kind == 0) return changed.toByteArray();
        if (kind == 1) changed.write(random.nextInt(256));
        if (kind == 2)
            changed.writeBytes(TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8));
        if (kind == 3) changed.write(Character.isDigit(bytes[at]) ? '0' + random.nextInt(10) : 0xff);
        int next = Math.min(bytes.length, at + (kind == 4 ? 1 + random.nextInt(20) : 1));
        changed.write(bytes, next, bytes.length - next);
        return changed.toByteArray();
    }
}
