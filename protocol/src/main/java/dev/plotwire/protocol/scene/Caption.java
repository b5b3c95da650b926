package dev.plotwire.protocol.scene;

import java.util.List;

/** A title or an axis label, which keeps {@code gap} from what it names. With no runs it takes no room. */
public record Caption(List<TextRun> runs, TextStyle style, double gap) {}
