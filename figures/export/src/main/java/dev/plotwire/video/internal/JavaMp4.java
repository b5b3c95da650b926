package dev.plotwire.video.internal;

import dev.plotwire.marks.internal.Ink;
import dev.plotwire.raster.internal.Bitmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** Encodes H.264 with JCodec. */
final class JavaMp4 implements Encoder {
    /** Lower is better and larger. */
    private static final int QUANTIZER = 20;

    private final SeekableByteChannel channel;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final H264Encoder encoder = new H264Encoder(new RateControl() {
        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return QUANTIZER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    });
    private final int frameRate;
    private int frames;

    JavaMp4(Path file, Bitmap first, int frameRate) throws IOException {
        this.frameRate = frameRate;
        channel = NIOUtils.writableChannel(file.toFile());
        muxer = MP4Muxer.createMP4MuxerToChannel(channel);
        track = muxer.addVideoTrack(
                Codec.H264,
                VideoCodecMeta.createSimpleVideoCodecMeta(new Size(first.width, first.height), ColorSpace.YUV420));
    }

    @Override
    public void add(Bitmap frame) throws IOException {
        VideoEncoder.EncodedFrame encoded =
                encoder.encodeFrame(toYuv(frame), ByteBuffer.allocate(3 * frame.pixels.length + 65_536));
        track.addFrame(Packet.createPacket(
                encoded.getData(),
                frames,
                frameRate,
                1,
                frames,
                encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
                null));
        frames++;
    }

    @Override
    public void finish() throws IOException {
        muxer.finish();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /**
     * By BT.601 in the narrow range that players assume. JCodec's own conversion takes the full one. Its bytes are less
     * 128.
     */
    private static Picture toYuv(Bitmap frame) {
        Picture picture = Picture.create(frame.width, frame.height, ColorSpace.YUV420J);
        for (int y = 0; y < frame.height; y += 2) {
            for (int x = 0; x < frame.width; x += 2) {
                double blueness = 0;
                double redness = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int index = (y + (corner >> 1)) * frame.width + x + (corner & 1);
                    Ink color = Ink.of(frame.pixels[index]);
                    double luma = 0.299 * color.red() + 0.587 * color.green() + 0.114 * color.blue();
                    picture.getPlaneData(0)[index] = (byte) Math.round(219 * luma - 112);
                    blueness += (color.blue() - luma) / 1.772;
                    redness += (color.red() - luma) / 1.402;
                }
                picture.getPlaneData(1)[(y * frame.width / 2 + x) / 2] = (byte) Math.round(56 * blueness);
                picture.getPlaneData(2)[(y * frame.width / 2 + x) / 2] = (byte) Math.round(56 * redness);
            }
        }
        return picture;
    }
}
