package dev.plotwire.benchmarks.peers;

import dev.plotwire.PlotServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The heap that a published figure takes, with viewers that keep up. */
final class Heap {
    private static final String HANDSHAKE = String.join(
            "\r\n",
            "GET %s/socket?%s HTTP/1.1",
            "Host: %s",
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
            "",
            "");

    private Heap() {}

    /** Connects, and reads what it is sent. The JDK's own client would add 70 KB each to this heap. */
    private static Socket viewer(URI link, long leastBytes) throws IOException {
        var socket = new Socket(link.getHost(), link.getPort());
        socket.setSoTimeout(60_000);
        OutputStream out = socket.getOutputStream();
        InputStream in = socket.getInputStream();
        out.write(HANDSHAKE
                .formatted(link.getRawPath(), link.getRawQuery(), link.getRawAuthority())
                .getBytes(StandardCharsets.UTF_8));
        for (int last = 0; last != 0x0d0a0d0a; ) last = last << 8 | in.readNBytes(1)[0];
        byte[] size = "{\"kind\":\"Resized\",\"window\":{\"width\":1000,\"height\":700},\"pixelRatio\":1}"
                .getBytes(StandardCharsets.UTF_8);
        // One text frame, masked with zeros.
        out.write(new byte[] {(byte) 0x81, (byte) (0x80 | size.length), 0, 0, 0, 0});
        out.write(size);
        in.skipNBytes(leastBytes);
        return socket;
    }

    /** Returns it in percent of the raw data. The server has served before, so its classes and pools do not count. */
    static Sample of(Workload work, int viewers) throws Exception {
        return of(work, viewers, work.rawBytes() * 99 / 100);
    }

    /** Takes the bytes that each viewer is sure to be sent, for data that are reduced. */
    static Sample of(Workload work, int viewers, long leastBytes) throws Exception {
        // The last figure of a closed server stays in the heap for some seconds.
        Thread.sleep(12_000);
        List<Socket> sockets = new ArrayList<>();
        try (PlotServer server = PlotServer.builder().start()) {
            sockets.add(
                    viewer(server.publish("first", Workload.scatter(4).figure()).url(), 1));
            long before = used();
            URI link = server.publish("heap", work.figure()).url();
            for (int i = 0; i < viewers; i++) sockets.add(viewer(link, leastBytes));
            return new Sample(List.of(100.0 * (used() - before) / work.rawBytes()));
        } finally {
            for (Socket socket : sockets) socket.close();
        }
    }

    static long used() throws InterruptedException {
        Thread.sleep(300);
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
