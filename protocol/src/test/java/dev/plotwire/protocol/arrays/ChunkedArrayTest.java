package dev.plotwire.protocol.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChunkedArrayTest {
    private final ChunkedArray ramp = ChunkedArray.generate(ElementType.F64, 10_000, i -> i);

    @Test
    void aWriteLeavesTheOriginalAloneAndSharesUntouchedChunks() {
        ChunkedArray written = ramp.write(5000, 2, i -> -1);

        assertThat(ramp.get(5000)).isEqualTo(5000);
        assertThat(List.of(written.get(4999), written.get(5001), written.get(5002)))
                .containsExactly(4999.0, -1.0, 5002.0);
        assertThat(written.chunks[0]).isSameAs(ramp.chunks[0]);
        assertThat(written.chunks[2]).isSameAs(ramp.chunks[2]);
    }

    @Test
    void changesAreTrimmedToTheElementsAndJoinedAcrossChunks() {
        ChunkedArray written = ramp.write(4090, 10, i -> -1).write(10_000, 3, i -> 7);

        assertThat(ArraySlice.changes(ramp, written))
                .containsExactly(new ArraySlice(written, 4090, 4100), new ArraySlice(written, 10_000, 10_003));
    }

    @Test
    void aShorterCopyHasNoChanges() {
        assertThat(ArraySlice.changes(ramp, ChunkedArray.generate(ElementType.F64, 5000, i -> i)))
                .isEmpty();
    }

    @Test
    void theExtentSkipsIndicesWhereAnotherArrayHasAGap() {
        ChunkedArray gapped = ramp.write(0, 1, i -> Double.POSITIVE_INFINITY).write(9998, 2, i -> Double.NaN);

        assertThat(ramp.extent()).isEqualTo(new Extent(0, 9999, 1, 0, true));
        assertThat(ramp.extentBeside(List.of(gapped)))
                .isEqualTo(new Extent(1, 9997, 1, Double.NEGATIVE_INFINITY, false));
    }

    @Test
    void anyWindowBehavesLikeAFreshArray() {
        var random = new Random(5);
        ChunkedArray window = ramp;
        for (int step = 0; step < 200; step++) {
            ChunkedArray before = window.last(random.nextInt(9000));
            window = before.write(
                    random.nextInt(before.length() + 1),
                    random.nextInt(5000),
                    i -> i == 4000 ? Double.NaN : random.nextGaussian());
            ChunkedArray fresh = ChunkedArray.generate(ElementType.F64, window.length(), window::get);
            ChunkedArray counting = ChunkedArray.generate(ElementType.F64, window.length(), i -> i);

            assertThat(window).isEqualTo(fresh);
            assertThat(window.extent()).isEqualTo(fresh.extent());
            assertThat(counting.extentBeside(List.of(window))).isEqualTo(counting.extentBeside(List.of(fresh)));
        }
    }

    @Test
    void unsignedElementsKeepAllTheirBits() {
        assertThat(ChunkedArray.generate(ElementType.U32, 1, i -> 0xff0000ff).getInt(0))
                .isEqualTo(0xff0000ff);
    }
}
