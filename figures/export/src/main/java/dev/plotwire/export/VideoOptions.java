package dev.plotwire.export;

/** How a video is recorded. It is immutable: each method with an argument returns a changed copy. */
public final class VideoOptions {
    private final SaveOptions picture;
    private final int frameRate;
    private final boolean ffmpeg;

    private VideoOptions(SaveOptions picture, int frameRate, boolean ffmpeg) {
        this.picture = picture;
        this.frameRate = frameRate;
        this.ffmpeg = ffmpeg;
    }

    /** Returns the defaults. */
    public static VideoOptions defaults() {
        return new VideoOptions(SaveOptions.defaults(), 25, true);
    }

    /** Sets how each frame is drawn. A video has no transparency. Default: {@link SaveOptions#defaults}. */
    public VideoOptions picture(SaveOptions options) {
        return new VideoOptions(options, frameRate, ffmpeg);
    }

    /** Returns how each frame is drawn. */
    public SaveOptions picture() {
        return picture;
    }

    /**
     * Sets the frames per second, from 1 to 100. A GIF's times are rounded to hundredths of a second, and above 50 it
     * leaves out frames, since browsers play shorter delays slowly. Default: 25.
     */
    public VideoOptions frameRate(int perSecond) {
        if (perSecond < 1 || perSecond > 100)
            throw new IllegalArgumentException("VideoOptions.frameRate cannot be " + perSecond + ". Pass 1 to 100.");
        return new VideoOptions(picture, perSecond, ffmpeg);
    }

    /** Returns the frames per second. */
    public int frameRate() {
        return frameRate;
    }

    /**
     * Sets whether ffmpeg encodes if it is on the path, which makes better and smaller files than Java does. Default:
     * true.
     */
    public VideoOptions ffmpeg(boolean isWanted) {
        return new VideoOptions(picture, frameRate, isWanted);
    }

    /** Returns whether ffmpeg encodes if it is on the path. */
    public boolean ffmpeg() {
        return ffmpeg;
    }
}
