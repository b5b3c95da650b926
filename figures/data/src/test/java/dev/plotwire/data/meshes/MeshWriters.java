package dev.plotwire.data.meshes;

import dev.plotwire.geometry.Point;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes triangles in each format. */
@SuppressWarnings({"ArrayRecordComponent", "ByteBufferBackingArray"})
record MeshWriters(float[][] vertices, int[][] faces) {
    static final List<String> FORMATS =
            List.of("text.stl", "binary.stl", "a.obj", "a.off", "text.ply", "little.ply", "big.ply", "a.gltf", "a.glb");

    static MeshWriters random(long seed) {
        var random = new SplittableRandom(seed);
        float[][] vertices = new float[3 + random.nextInt(9)][3];
        for (float[] vertex : vertices)
            for (int d = 0; d < 3; d++)
                vertex[d] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-5, 6)));
        return new MeshWriters(
                vertices,
                Stream.generate(() -> random.ints(3, 0, vertices.length).toArray())
                        .limit(1 + random.nextInt(9))
                        .toArray(int[][]::new));
    }

    List<Point> corners() {
        return Stream.of(faces)
                .flatMapToInt(IntStream::of)
                .mapToObj(v -> new Point(vertices[v][0], vertices[v][1], vertices[v][2]))
                .toList();
    }

    byte[] as(String format) {
        return switch (format) {
            case "text.stl" ->
                bytes("solid s\n"
                        + eachFace(face -> "facet normal 0 0 0\nouter loop\n"
                                + IntStream.of(face)
                                        .mapToObj(v -> "vertex " + vertex(v))
                                        .collect(Collectors.joining()) + "endloop\nendfacet")
                        + "endsolid s\n");
            case "binary.stl" -> binaryStl();
            case "a.obj" ->
                bytes(eachVertex("v ") + "vt 0 1\nvn 0 0 1\n"
                        + eachFace(face ->
                                "f " + (face[0] + 1) + "/1/1 " + (face[1] - vertices.length) + "//1 " + (face[2] + 1)));
            case "a.off" -> bytes("OFF\n" + vertices.length + " " + faces.length + " 0\n" + lists());
            case "text.ply" -> bytes(plyHeader("ascii") + lists());
            case "little.ply" -> binaryPly("binary_little_endian", ByteOrder.LITTLE_ENDIAN);
            case "big.ply" -> binaryPly("binary_big_endian", ByteOrder.BIG_ENDIAN);
            case "a.gltf" ->
                bytes(gltf("\"uri\":\"data:application/octet-stream;base64,"
                        + Base64.getEncoder().encodeToString(buffer()) + "\","));
            default -> glb();
        };
    }

    String gltf(String uri) {
        return """
            {"asset":{"version":"2.0"},"scenes":[{"nodes":[0]}],"nodes":[{"children":[1]},{"mesh":0}],
            "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"material":0}]}],"materials":[{"name":"m"}],
            "accessors":[{"bufferView":0,"componentType":5126,"count":%d,"type":"VEC3"},{"bufferView":1,"componentType":5125,"count":%d,"type":"SCALAR"}],
            "bufferViews":[{"buffer":0,"byteLength":%d},{"buffer":0,"byteOffset":%3$d,"byteLength":%d}],
            "buffers":[{%s"byteLength":%d}]}""".formatted(
                vertices.length, 3 * faces.length, 12 * vertices.length, 12 * faces.length, uri, buffer().length);
    }

    byte[] buffer() {
        ByteBuffer out = buffer(12 * (vertices.length + faces.length));
        for (float[] vertex : vertices) for (float value : vertex) out.putFloat(value);
        for (int[] face : faces) for (int index : face) out.putInt(index);
        return out.array();
    }

    private byte[] glb() {
        String json = gltf("");
        byte[] padded = bytes(json + " ".repeat(-json.length() & 3));
        int size = 28 + padded.length + buffer().length;
        return buffer(size)
                .put(bytes("glTF"))
                .putInt(2)
                .putInt(size)
                .putInt(padded.length)
                .put(bytes("JSON"))
                .put(padded)
                .putInt(buffer().length)
                .put(bytes("BIN\0"))
                .put(buffer())
                .array();
    }

    private byte[] binaryStl() {
        ByteBuffer out = buffer(84 + 50 * faces.length).position(80).putInt(faces.length);
        for (int[] face : faces) {
            out.position(out.position() + 12);
            for (int v : face) for (float value : vertices[v]) out.putFloat(value);
            out.putShort((short) 0);
        }
        return out.array();
    }

    private byte[] binaryPly(String format, ByteOrder order) {
        byte[] header = bytes(plyHeader(format));
        ByteBuffer out = buffer(header.length + 12 * vertices.length + 13 * faces.length)
                .order(order)
                .put(header);
        for (float[] vertex : vertices) for (float value : vertex) out.putFloat(value);
        for (int[] face : faces)
            out.put((byte) 3).putInt(face[0]).putInt(face[1]).putInt(face[2]);
        return out.array();
    }

    private String plyHeader(String format) {
        return "ply\nformat " + format + " 1.0\nelement vertex " + vertices.length
                + "\nproperty float x\nproperty float y\nproperty float z\nelement face " + faces.length
                + "\nproperty list uchar int vertex_indices\nend_header\n";
    }

    private String lists() {
        return eachVertex("") + eachFace(face -> "3 " + face[0] + " " + face[1] + " " + face[2]);
    }

    private String eachVertex(String prefix) {
        return IntStream.range(0, vertices.length)
                .mapToObj(v -> prefix + vertex(v))
                .collect(Collectors.joining());
    }

    private String vertex(int v) {
        return (double) vertices[v][0] + " " + (double) vertices[v][1] + " " + (double) vertices[v][2] + "\n";
    }

    private String eachFace(Function<int[], String> line) {
        return Stream.of(faces).map(face -> line.apply(face) + "\n").collect(Collectors.joining());
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
