package dev.plotwire.text.internal;

import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.text.RichText;
import java.util.List;

/** The protocol's form of a text. */
public final class TextAccess {
    public static final Accessor<RichText, List<TextRun>> RUNS = new Accessor<>();

    private TextAccess() {}
}
