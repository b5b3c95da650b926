package dev.plotwire.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageDecoderTest {
    private static final String CLICK =
            "{\"kind\":\"Clicked\",\"index\":3,\"primitive\":\"p1\",\"position\":{\"x\":1700000000.001,\"y\":2,\"z\":0}}";

    @Test
    void readsFieldsInAnyOrderAtFullPrecision() {
        assertThat(MessageDecoder.decode(CLICK))
                .isEqualTo(new ClientMessage.Clicked("p1", 3, new Vec3(1700000000.001, 2, 0)));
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
                "{'kind':'Resized','window':{'width':1e999,'height':1}}",
                "{'kind':'Resized','window':{'width':'1','height':1}}",
                "{'kind':'Resized','window':{'width':1,'width':1}}",
                "{'kind':'SliderMoved','input':1,'block':'b','step':1.5}",
                "{'kind':'SliderMoved','input':1,'block':'b','step':99999999999}",
                "{'kind':'LimitsChanged','viewKey':'','limits':[[[[[[]]]]]]}"
            })
    void refusesMalformedMessages(String text) {
        assertThatThrownBy(() -> MessageDecoder.decode(text.replace('\'', '"')))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Malformed message");
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < CLICK.length(); length++) {
            String cut = CLICK.substring(0, length);
            assertThatThrownBy(() -> MessageDecoder.decode(cut)).as(cut).isInstanceOf(IllegalArgumentException.class);
        }
    }
}
