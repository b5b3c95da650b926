package dev.plotwire.export.internal.video;

import dev.plotwire.export.internal.raster.Bitmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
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
import org.jcodec.containers.mp4.boxes.Box;
import org.jcodec.containers.mp4.boxes.Header;
import org.jcodec.containers.mp4.boxes.MovieBox;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** Encodes H.264 with JCodec. */
final class JavaMp4 implements Encoder {
    /** Lower is better and larger. At 20, a flat color can be off by 4 of 255. */
    private static final int QUANTIZER = 16;

    private final SeekableByteChannel channel;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final H264Encoder encoder = new TaggingEncoder(new RateControl() {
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
        Packet.FrameType type = encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
        track.addFrame(Packet.createPacket(encoded.getData(), frames, frameRate, 1, frames, type, null));
        frames++;
    }

    @Override
    public void finish() throws IOException {
        ByteBuffer colors = ByteBuffer.allocate(11)
                .put("nclx".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) Bt709.PRIMARIES)
                .putShort((short) Bt709.SRGB_TRANSFER)
                .putShort((short) Bt709.MATRIX)
                // The last byte stays 0, for the narrow range.
                .clear();
        MovieBox movie = muxer.finalizeHeader();
        movie.getVideoTrack().getSampleEntries()[0].add(Box.createLeafBox(new Header("colr"), colors));
        muxer.storeHeader(movie);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /** JCodec stores each sample less 128, and encodes only what is labeled as full range. */
    private static Picture toYuv(Bitmap frame) {
        byte[][] planes = Bt709.planesOf(frame);
        for (byte[] plane : planes) for (int i = 0; i < plane.length; i++) plane[i] = (byte) (plane[i] - 128);
        return Picture.createPicture(frame.width, frame.height, planes, ColorSpace.YUV420J);
    }

    /** States the colors in the stream too, since some players pass over the container's box. */
    private static final class TaggingEncoder extends H264Encoder {
        private static final int UNSPECIFIED_VIDEO_FORMAT = 5;

        TaggingEncoder(RateControl rate) {
            super(rate);
        }

        @Override
        public SeqParameterSet initSPS(Size size) {
            var usability = new VUIParameters();
            usability.videoSignalTypePresentFlag = true;
            usability.videoFormat = UNSPECIFIED_VIDEO_FORMAT;
            usability.colourDescriptionPresentFlag = true;
            usability.colourPrimaries = Bt709.PRIMARIES;
            usability.transferCharacteristics = Bt709.SRGB_TRANSFER;
            usability.matrixCoefficients = Bt709.MATRIX;
            SeqParameterSet parameters = super.initSPS(size);
            parameters.vuiParams = usability;
            return parameters;
        }
    }
}
