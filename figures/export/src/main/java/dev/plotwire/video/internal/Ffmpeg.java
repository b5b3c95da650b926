package dev.plotwire.video.internal;

import dev.plotwire.raster.internal.Bitmap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pipes frames to ffmpeg. No shell reads the command. */
final class Ffmpeg implements Encoder {
    private final Process process;
    private final CompletableFuture<String> complaints;

    Ffmpeg(Path program, Path file, boolean isGif, Bitmap first, int frameRate) throws IOException {
        String input = "-loglevel error -y -f rawvideo -pix_fmt rgb24 -video_size " + first.width + "x" + first.height
                + " -framerate " + frameRate + " -i pipe:0 -fflags +bitexact ";
        // A palette per frame, since one for all would keep every frame in memory.
        String output = isGif
                ? "-vf split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1 -f gif"
                : "-vf scale=out_color_matrix=bt709 -colorspace bt709 -pix_fmt yuv420p -crf 18 -q:v 2 -movflags +faststart -f mp4";
        process = new ProcessBuilder(Stream.of(
                                List.of(program.toString()),
                                List.of((input + output).split(" ", -1)),
                                List.of("file:" + file))
                        .flatMap(List::stream)
                        .toList())
                .redirectErrorStream(true)
                .start();
        complaints = CompletableFuture.supplyAsync(
                () -> process.inputReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining(" ")),
                task -> new Thread(task, "plotwire-ffmpeg").start());
    }

    static Optional<Path> find() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(File::toPath);
    }

    @Override
    public void add(Bitmap frame) throws IOException {
        try {
            process.getOutputStream().write(frame.channels(0, 3));
        } catch (IOException ended) {
            throw failure();
        }
    }

    @Override
    public void finish() throws IOException {
        process.getOutputStream().close();
        if (process.onExit().join().exitValue() != 0) throw failure();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private IOException failure() {
        return new IOException("ffmpeg failed: " + complaints.join() + " VideoOptions.ffmpeg(false) encodes in Java.");
    }
}
