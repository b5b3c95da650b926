package dev.plotwire.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedMapTest {
    private static Map<Integer, String> numbers(int count) {
        Map<Integer, String> map = new LinkedHashMap<>();
        for (int i = count; i > 0; i--) map.put(i, "n" + i);
        return map;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16, 17, 257, 5000})
    void itHoldsWhatAPlainMapDoesAndFindsWhatWasReplaced(int count) {
        Map<Integer, String> plain = numbers(count);
        SharedMap<Integer, String> before = SharedMap.of(plain);
        SharedMap<Integer, String> after = before.replacing(Map.of(1, "one", -1, "absent"));
        assertThat(after.get(1)).isEqualTo("one");
        assertThat(after.get(-1)).isNull();
        assertThat(after.replacedSince(before)).contains(Map.of(1, "one"));
        assertThat(before).containsExactlyEntriesOf(plain);
    }

    @Test
    void keysThatCameWentOrMovedAreNoMereReplacement() {
        SharedMap<Integer, String> one = SharedMap.of(Map.of(1, "a"));
        SharedMap<Integer, String> two = SharedMap.of(Map.of(2, "b"));
        SharedMap<Integer, String> both = SharedMap.join(List.of(one, two), part -> part);
        assertThat(both.replacedSince(one)).isEmpty();
        assertThat(two.replacedSince(one)).isEmpty();
        assertThat(SharedMap.join(List.of(two, one), part -> part).replacedSince(both))
                .isEmpty();
    }
}
