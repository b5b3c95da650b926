package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.TextRun;
import java.util.List;

/** A place on a ruler, in data units, and its label. */
public record Tick(double value, List<TextRun> label) {}
