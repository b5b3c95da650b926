package dev.plotwire.geometry.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;

/** The arrays inside columns and points. */
public final class GeometryAccess {
    public static final Accessor<Column, ChunkedArray> VALUES = new Accessor<>();
    public static final Accessor<Column, ValueKind> KIND = new Accessor<>();
    public static final Accessor<Points, Coordinates> COORDINATES = new Accessor<>();

    private GeometryAccess() {}
}
