package dev.plotwire.data.internal;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Recognizes month and weekday names in English, German, French, Spanish, Italian, Portuguese and Dutch. */
public final class DateWords {
    /** For a weekday, the ending of an ordinal and the like. */
    public static final int FILLER = 0;

    public static final int UNKNOWN = -1;

    private static final Map<String, Integer> ENGLISH = english();

    /** The other languages, which are loaded lazily, since the JDK's locale data are slow to load. */
    private static final class Others {
        static final Map<String, Integer> WORDS = new HashMap<>(Map.of("mrz", 3, "de", FILLER, "er", FILLER));

        static {
            for (String language : List.of("de", "fr", "es", "it", "pt", "nl")) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                    for (Month month : Month.values())
                        WORDS.put(key(month.getDisplayName(style, Locale.forLanguageTag(language))), month.getValue());
                    for (DayOfWeek day : DayOfWeek.values())
                        WORDS.putIfAbsent(key(day.getDisplayName(style, Locale.forLanguageTag(language))), FILLER);
                }
            }
        }
    }

    private DateWords() {}

    /** Returns a month from 1 to 12, which for a quarter is its first. */
    public static int monthOf(String word) {
        String key = key(word);
        Integer month = ENGLISH.get(key);
        return month != null ? month : key.length() < 2 ? UNKNOWN : Others.WORDS.getOrDefault(key, UNKNOWN);
    }

    private static String key(String word) {
        return word.toLowerCase(Locale.ROOT).replace(".", "");
    }

    private static Map<String, Integer> english() {
        Map<String, Integer> words = new HashMap<>(Map.of("sept", 9, "q1", 1, "q2", 4, "q3", 7, "q4", 10));
        for (String filler : List.of("st", "nd", "rd", "th", "at", "of")) words.put(filler, FILLER);
        ObjIntConsumer<String> add = (name, month) -> {
            words.put(key(name), month);
            words.put(key(name).substring(0, 3), month);
        };
        for (Month month : Month.values()) add.accept(month.name(), month.getValue());
        for (DayOfWeek day : DayOfWeek.values()) add.accept(day.name(), FILLER);
        return words;
    }
}
