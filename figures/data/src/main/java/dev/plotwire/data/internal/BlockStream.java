package dev.plotwire.data.internal;

import java.io.IOException;
import java.io.InputStream;

/** An input stream that reads in blocks. It reports nothing as available, so a buffer passes each block on at once. */
public abstract class BlockStream extends InputStream {
    protected final InputStream in;

    protected BlockStream(InputStream in) {
        this.in = in;
    }

    @Override
    public abstract int read(byte[] target, int at, int length) throws IOException;

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
