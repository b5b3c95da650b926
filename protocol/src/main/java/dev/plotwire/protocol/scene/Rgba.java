package dev.plotwire.protocol.scene;

import java.util.HexFormat;

/** An sRGB color with straight alpha, packed as {@code 0xRRGGBBAA}. It is sent as {@code "#rrggbbaa"}. */
public record Rgba(int bits) {
    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(bits);
    }
}
