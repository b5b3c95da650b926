package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The numbers of a PLY body, one after another. */
interface PlyValues {
    double next(Scalar type) throws IOException;

    /** Returns an error that names the current position in the file. */
    FileFormatException broken(String problem);

    static PlyValues of(Source source, PlyHeader header) {
        if (header.order != null) return new Binary(source, header.order);
        var text = new InputStreamReader(source.bytes(), StandardCharsets.UTF_8);
        return new Written(new Tokenizer(source, text, false, header.lines + 1L));
    }

    record Written(Tokenizer words) implements PlyValues {
        @Override
        public double next(Scalar type) throws IOException {
            words.next();
            return words.number();
        }

        @Override
        public FileFormatException broken(String problem) {
            return words.broken(problem);
        }
    }

    final class Binary implements PlyValues {
        private final Source source;
        private final ByteBuffer block;
        private long done;

        Binary(Source source, ByteOrder order) {
            this.source = source;
            block = ByteBuffer.allocate(1 << 16).order(order).flip();
        }

        @Override
        public double next(Scalar type) throws IOException {
            if (block.remaining() < type.bytes) {
                block.compact();
                block.position(block.position()
                                + source.bytes().readNBytes(block.array(), block.position(), block.remaining()))
                        .flip();
                if (block.remaining() < type.bytes) throw broken("the file ends; it may be truncated");
            }
            int at = block.position();
            block.position(at + type.bytes);
            done += type.bytes;
            return type.read(block, at);
        }

        @Override
        public FileFormatException broken(String problem) {
            return source.broken("byte " + done + " after the header: " + problem);
        }
    }
}
