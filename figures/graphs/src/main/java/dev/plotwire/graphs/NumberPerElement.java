package dev.plotwire.graphs;

import dev.plotwire.attributes.Element;
import dev.plotwire.signals.Signal;
import java.util.stream.DoubleStream;

/** A number for each vertex or each edge. */
public final class NumberPerElement<O, K> extends PerElement<O, K, Number> {
    /** NaN is taken too, where it stands for an automatic value. */
    NumberPerElement(
            Element<O> owner,
            String name,
            Elements<K> elements,
            Signal<Values<Number>> fallback,
            double least,
            double most,
            boolean takesNan) {
        super(owner, name, elements, fallback, number -> {
            double value = number.doubleValue();
            if (Double.isNaN(value) ? !takesNan : !Double.isFinite(value) || value < least || value > most)
                throw new IllegalArgumentException(value + " is out of range. Pass a finite number"
                        + (Double.isFinite(least) ? " of " + least + " or more" : "")
                        + (Double.isFinite(most) ? ", up to " + most : "") + ".");
        });
    }

    /** Sets a number for each, in the graph's order. */
    public O set(double[] each) {
        return setEach(DoubleStream.of(each).boxed().toList());
    }

    Values<Double> numbers() {
        return values().map(Number::doubleValue);
    }
}
