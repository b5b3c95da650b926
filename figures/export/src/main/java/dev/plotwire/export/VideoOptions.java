package dev.plotwire.export;

/**
 * How a video is recorded.
 *
 * @param picture how each frame is drawn. A video has no transparency.
 * @param frameRate frames per second, from 1 to 100; a GIF's times are rounded to hundredths of a second
 * @param ffmpeg whether ffmpeg encodes if it is on the path, which makes better and smaller files than Java does
 */
public record VideoOptions(SaveOptions picture, int frameRate, boolean ffmpeg) {
    /** Checks the frame rate. */
    public VideoOptions {
        if (frameRate < 1 || frameRate > 100)
            throw new IllegalArgumentException("VideoOptions.frameRate cannot be " + frameRate + ". Pass 1 to 100.");
    }

    /** Returns 25 frames a second, with ffmpeg if it is there. */
    public static VideoOptions defaults() {
        return new VideoOptions(SaveOptions.defaults(), 25, true);
    }

    /** Returns a copy that draws its frames otherwise. */
    public VideoOptions picture(SaveOptions options) {
        return new VideoOptions(options, frameRate, ffmpeg);
    }

    /** Returns a copy with another frame rate. */
    public VideoOptions frameRate(int perSecond) {
        return new VideoOptions(picture, perSecond, ffmpeg);
    }

    /** Returns a copy that uses ffmpeg if it is there, or never. */
    public VideoOptions ffmpeg(boolean isWanted) {
        return new VideoOptions(picture, frameRate, isWanted);
    }
}
