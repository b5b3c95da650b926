package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Plane;
import dev.plotwire.signals.Signal;
import dev.plotwire.transforms.Rotation;
import dev.plotwire.transforms.Transformation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * The attributes that say where a plot is drawn. A position passes through the axis's scale, the model, the camera of
 * its space and the depth shift, in turn. The parts of a {@link Recipe} take all this from it, unless they set their
 * own.
 *
 * @param <S> the plot's own type, which its attributes' setters return
 */
public abstract class Placed<S> extends Element<S> {
    /** What positions count in. Default: {@link Space#DATA}. */
    public final ValueAttr<S, Space> space =
            new ValueAttr<>(this, "space", inherited(recipe -> recipe.space, Space.DATA));

    /**
     * What x counts in. While y is in data units, a fraction is one of the x limits, and pixels need a flat axis.
     * Default: {@link #space}.
     */
    public final ValueAttr<S, Space> xSpace = new ValueAttr<>(this, "xSpace", spaceAlong(recipe -> recipe.xSpace));

    /** What y counts in, as for {@link #xSpace}. Default: {@link #space}. */
    public final ValueAttr<S, Space> ySpace = new ValueAttr<>(this, "ySpace", spaceAlong(recipe -> recipe.ySpace));

    /** A move of the whole plot. On a flat axis, plots stack by its z translation first. Default: none. */
    public final ValueAttr<S, Transformation> transformation = value("transformation", Transformation.NONE);

    /**
     * An affine 4 x 4 matrix for the column (x, y, z, 1), which takes the place of {@link #transformation}. Default:
     * none.
     */
    public final OptionalAttr<S, Matrix> model = new OptionalAttr<>(this, "model") {
        @Override
        protected void check(Optional<Matrix> value) {
            value.ifPresent(ModelMatrices::check);
        }
    };

    /** What the plot takes over from its axis and its recipe. Default: {@link Inheritance#AUTOMATIC}. */
    public final ValueAttr<S, Inheritance> inherit = value("inherit", Inheritance.AUTOMATIC);

    /** Up to 8 planes, in the plot's space after the model. A marker or a text is cut whole. Default: the axis's. */
    public final ListAttr<S, Plane> clipPlanes =
            list("clipPlanes", inherited(recipe -> recipe.clipPlanes, List.of()), 8);

    /** Whether the plot covers all others, however far back it is. Default: false. */
    public final ValueAttr<S, Boolean> overdraw = flag("overdraw", inherited(recipe -> recipe.overdraw, false));

    /**
     * A shift of the depth, which runs from -1 (near) to 1. On a flat axis, it changes the order of plots. Default: 0.
     */
    public final NumberAttr<S> depthShift = number("depthShift", inherited(recipe -> recipe.depthShift, 0.0));

    /**
     * Whether, in 3D, the plot hides nothing and is blended with other such plots whatever their order. Without it, a
     * translucent surface can hide what is drawn behind it later. Default: false.
     */
    public final ValueAttr<S, Boolean> transparency =
            flag("transparency", inherited(recipe -> recipe.transparency, false));

    Placed() {}

    /** Replaces the translation of {@link #transformation}. */
    public final S translate(double x, double y, double z) {
        return transformation.update(old -> old.withTranslation(x, y, z));
    }

    /** Replaces the rotation of {@link #transformation}. */
    public final S rotate(Rotation rotation) {
        return transformation.update(old -> old.withRotation(rotation));
    }

    /** Replaces the scale factors of {@link #transformation}. */
    public final S scale(double x, double y, double z) {
        return transformation.update(old -> old.withScale(x, y, z));
    }

    final Optional<Matrix4dc> wholeModel() {
        Optional<Matrix4dc> own = ModelMatrices.of(model.get(), transformation.get());
        Optional<Matrix4dc> outer = recipe().filter(this::takesModelOf).flatMap(Placed::wholeModel);
        return outer.isEmpty()
                ? own
                : Optional.of(own.<Matrix4dc>map(inner -> outer.get().mul(inner, new Matrix4d()))
                        .orElse(outer.get()));
    }

    final boolean takesScale() {
        return inherit.get() != Inheritance.MODEL
                && inherit.get() != Inheritance.NONE
                && recipe().map(Placed::takesScale).orElse(true);
    }

    private boolean takesModelOf(Placed<?> recipe) {
        return switch (inherit.get()) {
            case AUTOMATIC -> xSpace.get() == recipe.xSpace.get() && ySpace.get() == recipe.ySpace.get();
            case BOTH, MODEL -> true;
            case SCALE, NONE -> false;
        };
    }

    private Optional<Placed<?>> recipe() {
        return Tree.of(this).holder().filter(Placed.class::isInstance).map(outer -> (Placed<?>) outer);
    }

    private <T> Signal<T> inherited(Function<Placed<?>, Attribute<?, T>> attribute, T fallback) {
        return () -> recipe().map(outer -> attribute.apply(outer).get()).orElse(fallback);
    }

    private Signal<Space> spaceAlong(Function<Placed<?>, Attribute<?, Space>> attribute) {
        return () ->
                space.isSet() ? space.get() : inherited(attribute, space.get()).get();
    }
}
