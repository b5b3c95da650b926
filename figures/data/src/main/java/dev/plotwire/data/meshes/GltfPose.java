package dev.plotwire.data.meshes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Computes the rest pose of a glTF primitive's vertices: morphed, and then skinned or transformed. */
final class GltfPose {
    /** One term of a sum of vectors. */
    private record Term(GltfAccessor vectors, double weight) {}

    /** Four joints per vertex, and how much each one counts. */
    private record Influences(GltfAccessor joints, GltfAccessor weights) {}

    final int count;

    private final GltfAsset asset;
    private final GltfScene.Placed primitive;
    private final List<Term> positions;
    private final List<Term> normals;
    private final List<Influences> influences = new ArrayList<>();

    GltfPose(GltfAsset asset, GltfScene.Placed primitive) throws IOException {
        this.asset = asset;
        this.primitive = primitive;
        count = new GltfAccessor(asset, primitive.attribute("POSITION"), 3).count;
        positions = termsOf("POSITION");
        normals = termsOf("NORMAL");
        for (int set = 0; !primitive.joints().isEmpty(); set++) {
            GltfAccessor joints = GltfAccessor.optional(asset, primitive.attribute("JOINTS_" + set), 4, count);
            GltfAccessor weights = GltfAccessor.optional(asset, primitive.attribute("WEIGHTS_" + set), 4, count);
            if (joints == null || weights == null) break;
            influences.add(new Influences(joints, weights));
        }
    }

    boolean hasNormals() {
        return !normals.isEmpty();
    }

    boolean isMirrored() throws FileFormatException {
        return count > 0 && transformAt(0).determinant3x3() < 0;
    }

    void addTo(RawModel raw) throws FileFormatException {
        var sum = new Vector3d();
        var turn = new Matrix3d();
        for (int i = 0; i < count; i++) {
            Matrix4d transform = transformAt(i);
            transform.transformPosition(sumOf(positions, i, sum));
            raw.positions.add(sum.x, sum.y, sum.z);
            if (!hasNormals()) continue;
            if (i == 0 || !influences.isEmpty()) transform.normal(turn);
            turn.transform(sumOf(normals, i, sum)).normalize();
            raw.normals.add((float) sum.x, (float) sum.y, (float) sum.z);
        }
    }

    private List<Term> termsOf(String attribute) throws IOException {
        GltfAccessor base = GltfAccessor.optional(asset, primitive.attribute(attribute), 3, count);
        if (base == null) return List.of();
        List<Term> terms = new ArrayList<>(List.of(new Term(base, 1)));
        JsonNode targets = primitive.json().path("targets");
        for (int i = 0; i < targets.size(); i++) {
            double weight = primitive.weights().path(i).asDouble();
            GltfAccessor shifts = weight == 0
                    ? null
                    : GltfAccessor.optional(asset, targets.path(i).path(attribute), 3, count);
            if (shifts != null) terms.add(new Term(shifts, weight));
        }
        return terms;
    }

    private static Vector3d sumOf(List<Term> terms, int vertex, Vector3d sum) {
        sum.zero();
        for (Term term : terms)
            sum.add(
                    term.weight * term.vectors.get(vertex, 0),
                    term.weight * term.vectors.get(vertex, 1),
                    term.weight * term.vectors.get(vertex, 2));
        return sum;
    }

    /** The format has a skinned mesh follow its joints alone, and not its own node. */
    private Matrix4d transformAt(int vertex) throws FileFormatException {
        if (influences.isEmpty()) return primitive.world();
        Matrix4d blend = new Matrix4d().zero();
        double total = 0;
        for (Influences set : influences) {
            for (int i = 0; i < 4; i++) {
                double weight = set.weights.share(vertex, i);
                double joint = set.joints.get(vertex, i);
                if (!(weight > 0)) continue;
                if (!(joint >= 0 && joint < primitive.joints().size()))
                    throw asset.source.broken("a vertex names joint " + (long) joint + ", but its skin has "
                            + primitive.joints().size() + ", counted from 0");
                blend.fma4x3(primitive.joints().get((int) joint), weight);
                total += weight;
            }
        }
        // Weights that were rounded do not quite add up to 1.
        return total > 0 ? new Matrix4d().zero().fma4x3(blend, 1 / total).m33(1).determineProperties() : new Matrix4d();
    }
}
