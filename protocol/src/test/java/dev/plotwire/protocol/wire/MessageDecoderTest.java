package dev.plotwire.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageDecoderTest {
    private static final String MOVE =
            "{'kind':'WidgetChanged','block':'b1','value':{'kind':'Stepped','steps':[3,4]},'input':1}"
                    .replace('\'', '"');
    private static final String HELD = "'held':{'button':0,'shift':false,'control':true,'alt':false,'meta':false}}";
    private static final String AT = "{'x':1700000000.001,'y':2,'z':0}";

    @Test
    void readsFieldsInAnyOrderAtFullPrecision() {
        assertThat(MessageDecoder.decode(MOVE, 8))
                .isEqualTo(new ClientMessage.WidgetChanged(1, "b1", new WidgetValue.Stepped(List.of(3, 4))));
        var at = new Vec3(1700000000.001, 2, 0);
        assertThat(MessageDecoder.decode(
                        ("{'kind':'Selected','axis':'a','to':" + AT + ",'from':" + AT + ",'selections':[]," + HELD)
                                .replace('\'', '"'),
                        8))
                .isEqualTo(new ClientMessage.Selected(
                        "a", at, at, List.of(), new ClientMessage.Held(0, false, true, false, false)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{}",
                "{'kind':'Scene'}",
                "{'kind':'Acknowledged'}{}",
                "{'kind':'Acknowledged','more':1}",
                "{'kind':'Resized'}",
                "{'kind':'Resized','window':null}",
                "{'kind':'Resized','window':{'width':1e999,'height':1},'pixelRatio':1}",
                "{'kind':'Resized','window':{'width':'1','height':1},'pixelRatio':1}",
                "{'kind':'Resized','window':{'width':1,'width':1},'pixelRatio':1}",
                "{'kind':'WidgetChanged','input':1,'block':'b','value':{'kind':'Stepped','steps':[1.5]}}",
                "{'kind':'WidgetChanged','input':1,'block':'b','value':{'kind':'Stepped','steps':[99999999999]}}",
                "{'kind':'WidgetChanged','input':1,'block':'b','value':{'kind':'Switched','on':1}}",
                "{'kind':'Pointed','action':'SHOUT'}",
                "{'kind':'Selected','axis':'a','from':" + AT + ",'to':" + AT
                        + ",'selections':[{'layer':'l','bits':'?'}]," + HELD,
                "{'kind':'ViewChanged','view':{'limits':[[[[[[]]]]]]}}"
            })
    void refusesMalformedMessages(String text) {
        assertThatThrownBy(() -> MessageDecoder.decode(text.replace('\'', '"'), 8))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Malformed message");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'kind':'Following','on':1}|true or false",
                "{'kind':'Resized','pixelRatio':'1'}|a finite number",
                "{'kind':'WidgetChanged','input':99999999999}|an integer of 32 bits",
                "{'kind':'Following','on':tru}|well-formed JSON"
            })
    void aRefusalSaysWhatWasExpected(String text, String expected) {
        assertThatThrownBy(() -> MessageDecoder.decode(text.replace('\'', '"'), 8))
                .hasMessage("Malformed message: expected " + expected);
    }

    @Test
    void aDamagedMessageIsRefusedOrElseIsWhole() {
        var random = new Random(6);
        List<String> pieces = List.of(
                "",
                "{",
                "}",
                "[",
                "]",
                ",",
                ":",
                "\"",
                "null",
                "true",
                "-1",
                "1e400",
                "NaN",
                "\\",
                "\"kind\"",
                "\0",
                "\ud800",
                "[".repeat(5000));
        List<String> seeds = List.of(
                MOVE,
                ("{'kind':'Selected','axis':'a','to':" + AT + ",'from':" + AT
                                + ",'selections':[{'layer':'l','bits':'AQ=='}]," + HELD)
                        .replace('\'', '"'));
        int refused = 0;
        for (int run = 0; run < 5000; run++) {
            var text = new StringBuilder(seeds.get(run % 2));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(6), pieces.get(random.nextInt(pieces.size())));
            try {
                assertThat(MessageDecoder.decode(text.toString(), 8).toString())
                        .doesNotContain("=null,", "=null]", "=NaN,", "=Infinity");
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal.getMessage()).startsWith("Malformed message").hasSizeLessThan(120);
                refused++;
            }
        }
        assertThat(refused).isBetween(4000, 4999);
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < MOVE.length(); length++) {
            String cut = MOVE.substring(0, length);
            assertThatThrownBy(() -> MessageDecoder.decode(cut, 8))
                    .as(cut)
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }
}
