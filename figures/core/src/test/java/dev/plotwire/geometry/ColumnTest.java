package dev.plotwire.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTest {
    @ParameterizedTest
    @CsvSource({"0,0", "4096,0", "4097,0", "8192,4096", "8192,100"})
    void appendingKeepsAllValuesWhereverChunksEnd(int size, int dropped) {
        Column first = Column.generate(size, i -> i).last(size - dropped);
        Column both = first.append(Column.generate(5000, i -> size + i));
        assertThat(both.toArray())
                .isEqualTo(
                        IntStream.range(dropped, size + 5000).asDoubleStream().toArray());
        assertThat(Column.of(new float[size]).append(Column.of(0.1)).get(size)).isEqualTo(0.1);
    }

    @Test
    void numbersMayStandForTimesOrCategories() {
        assertThat(Column.of(86_400.0).asTimes(ZoneOffset.UTC))
                .isEqualTo(Column.times(List.of(LocalDate.of(1970, 1, 2))));
        assertThat(Column.of(0, 1, 0).asCategories(List.of("a", "b")))
                .isEqualTo(Column.categories(List.of("a", "b", "a")));
        assertThatThrownBy(() -> Column.of().asCategories(List.of("a", "a"))).hasMessageContaining("same name");
    }
}
