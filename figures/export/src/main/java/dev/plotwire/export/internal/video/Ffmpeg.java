package dev.plotwire.export.internal.video;

import dev.plotwire.export.internal.raster.Bitmap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pipes frames to ffmpeg. No shell reads the command. */
final class Ffmpeg implements Encoder {
    /**
     * The frames come converted, so both the filter and the options only label them; versions heed one or the other.
     */
    private static final String TAGS =
            "-vf setparams=range=tv:color_primaries=bt709:color_trc=iec61966-2-1:colorspace=bt709"
                    + " -color_range tv -color_primaries bt709 -color_trc iec61966-2-1 -colorspace bt709";

    private final boolean isGif;
    private final Process process;
    private final CompletableFuture<String> errorOutput;

    Ffmpeg(Path program, Path file, boolean isGif, Bitmap first, int frameRate) throws IOException {
        this.isGif = isGif;
        String input = "-loglevel error -y -f rawvideo -pix_fmt " + (isGif ? "rgb24" : "yuv420p") + " -video_size "
                + first.width + "x" + first.height + " -framerate " + frameRate + " -i pipe:0 -fflags +bitexact ";
        // A palette per frame, since one for all would keep every frame in memory.
        String output = isGif
                ? "-vf split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1 -f gif"
                : TAGS + " -crf 18 -q:v 2 -movflags +faststart+write_colr -f mp4";
        List<String> command = new ArrayList<>(List.of(program.toString()));
        Collections.addAll(command, (input + output).split(" ", -1));
        command.add("file:" + file);
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        errorOutput = CompletableFuture.supplyAsync(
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
            for (byte[] bytes : isGif ? new byte[][] {frame.channels(0, 3)} : Bt709.planesOf(frame))
                process.getOutputStream().write(bytes);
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
        return new IOException("ffmpeg failed: " + errorOutput.join() + " VideoOptions.ffmpeg(false) encodes in Java.");
    }
}
