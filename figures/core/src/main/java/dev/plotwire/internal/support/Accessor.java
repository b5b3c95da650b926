package dev.plotwire.internal.support;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages of the library read one private part of a public class, so that no public signature names an
 * internal type. The class installs it when it is loaded, which is before any instance exists.
 */
public final class Accessor<O, T> {
    private volatile @Nullable Function<O, T> getter;

    public void install(Function<O, T> access) {
        getter = access;
    }

    public T of(O owner) {
        return Objects.requireNonNull(getter).apply(owner);
    }
}
