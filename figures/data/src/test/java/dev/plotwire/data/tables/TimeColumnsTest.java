package dev.plotwire.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeColumnsTest extends TableReading {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ts,v~1600000000,1                            | ts    | 2020-09-13T12:26:40
        v,createdAt_ms_stamp~1,1600000000500         | 2     | 2020-09-13T12:26:40.5
        time,v~1600000000000000000,1                 | time  | 2020-09-13T12:26:40
        Tag,Uhrzeit,v~13.09.2020,12:26,1             | Tag   | 2020-09-13T12:26:00
        a,b,v~1:05 PM,2020-09-13,1~2:05 PM,2020-09-13,2 | b  | 2020-09-13T14:05:00
        time,v~23:59:30,1~00:00:30,2                 | time  | 1970-01-02T00:00:30
        date,v,hour~2020-09-13,1,22~2020-09-13,2,23  | date  | 2020-09-13T23:00:00
        year,month,day,hour,minute~2020,9,1,5,0~2020,9,1,5,30 | date | 2020-09-01T05:30:00
        year,month,v~2020,9,1                        | date  | 2020-09-01
        Jahr,Monat,Tag,Zeit,v~2020,März,4,10:30,1    | date  | 2020-03-04T10:30:00
        """)
    void timesInOtherSpellingsBecomeDates(String text, String column, String last) throws IOException {
        Table table = read(text.replace('~', '\n')).withTimes();
        assertThat(table.field(column).text(table.rows() - 1)).isEqualTo(last);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bytes,v~1600000000,1~1600000001,2",
                "run,time_ns~1,2600000000~2,1100000000",
                "day,hour~2020-09-13,6~2020-09-14,7",
                "epoch,v~1,1~2,2",
                "day,sunrise~2020-09-13,06:10~2020-09-14,06:12",
                "who,time~Ada,12:10~Bo,11:40"
            })
    void measuresStayAsTheyAre(String text) throws IOException {
        Table table = read(text.replace('~', '\n'));
        assertThat(spelled(table.withTimes())).isEqualTo(spelled(table));
    }
}
