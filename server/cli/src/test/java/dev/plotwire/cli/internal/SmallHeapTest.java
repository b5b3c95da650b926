package dev.plotwire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.data.meshes.MeshFiles;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import dev.plotwire.graphs.files.GraphFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
    /** The name of a file, how it starts, and what it then repeats. */
    private static final String[][] KINDS = {
        {"a.csv", "x,y\n", "5,6\n"},
        {"a.obj", "", "v 4 5 6\n"},
        {
            "a.stl",
            "solid s\n",
            "facet normal 0 0 1 outer loop vertex 0 0 0 vertex .1 0 0 vertex 0 1 0 endloop endfacet\n"
        },
        {"a.off", "OFF\n9000000 0 0\n", "4 5 6\n"},
        {
            "a.ply",
            "ply\nformat ascii 1.0\nelement vertex 9000000\nproperty float x\nproperty float y\nproperty float z\nend_header\n",
            "4 5 6\n"
        },
        {"a.gltf", "{\"extras\": [", "[1],"},
        {"a.png", "\u0089PNG\r\n\u001a\n", "pixels"},
        {"a.edges", "", "p q\n"},
        {"a.dot", "graph {", "p -- q\n"},
        {"a.gml", "graph [", "edge [ source 1 target 1 ]\n"},
        {"a.graphml", "<graphml><graph>", "<edge source='p' target='p'/>\n"}
    };

    @Test
    void eachReaderAndTheCommandRefuseAFileThatIsTooLarge(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx40m",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName()));
        for (String[] kind : KINDS) {
            Path file = folder.resolve(kind[0] + ".gz");
            byte[] megabyte = packed(kind[2].repeat(1_000_000 / kind[2].length()));
            try (OutputStream out = Files.newOutputStream(file)) {
                out.write(packed(kind[1]));
                for (int i = 0; i < 100; i++) out.write(megabyte);
            }
            command.add(file.toString());
        }
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(java.inputReader().lines().toList())
                .hasSize(2 * KINDS.length)
                .allMatch(line ->
                        line.matches(".*a\\.\\w+\\.gz: this is too large for the heap of \\d+ MB; raise -Xmx.*"));
    }

    private static byte[] packed(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(StandardCharsets.ISO_8859_1));
        }
        return bytes.toByteArray();
    }

    static final class Reader {
        private Reader() {}

        public static void main(String[] names) throws IOException {
            for (String name : names) {
                Path file = Path.of(name);
                String extension = InputFiles.extensionOf(file);
                try {
                    if (extension.equals("csv")) System.out.println(TableFiles.read(file));
                    else if (extension.equals("png")) System.out.println(ImageFiles.read(file));
                    else if (MeshFiles.EXTENSIONS.contains(extension)) System.out.println(MeshFiles.read(file));
                    else System.out.println(GraphFiles.read(file).getType());
                } catch (FileFormatException refusal) {
                    System.out.println(refusal.getMessage());
                }
                Main.commandLine().execute("info", name);
            }
        }
    }
}
