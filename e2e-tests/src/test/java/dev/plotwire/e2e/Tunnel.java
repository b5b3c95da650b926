package dev.plotwire.e2e;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** Forwards another loopback port to a server, as SSH does, and can be cut, stalled or slowed. */
final class Tunnel implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final URI target;
    private volatile boolean isCut;
    private volatile int bytesPerSecond = Integer.MAX_VALUE;
    /** What these are sent is lost, and they stay open. */
    private final Set<Socket> stalled = ConcurrentHashMap.newKeySet();

    private boolean isStalled;

    private interface Work {
        void run() throws IOException;
    }

    Tunnel(URI target) throws IOException {
        this.target = target;
        inBackground(() -> {
            while (!entrance.isClosed()) forward(entrance.accept());
        });
    }

    URI link() {
        return URI.create("http://localhost:" + entrance.getLocalPort() + target.getPath() + "?" + target.getQuery());
    }

    synchronized void cut() throws IOException {
        isCut = true;
        for (Socket socket : sockets) socket.close();
    }

    synchronized void stall() {
        isStalled = true;
        stalled.addAll(sockets);
    }

    /** Lets new connections through. Those that have stalled stay so. */
    synchronized void restore() {
        isCut = false;
        isStalled = false;
    }

    void slowTo(int mostBytesPerSecond) {
        bytesPerSecond = mostBytesPerSecond;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
    }

    private synchronized void forward(Socket near) throws IOException {
        if (isCut) {
            near.close();
            return;
        }
        Socket far;
        try {
            far = new Socket(target.getHost(), target.getPort());
        } catch (ConnectException serverIsDown) {
            near.close();
            return;
        }
        sockets.addAll(List.of(near, far));
        if (isStalled) stalled.addAll(List.of(near, far));
        inBackground(() -> copy(near, far));
        inBackground(() -> copy(far, near));
    }

    private void copy(Socket from, Socket to) throws IOException {
        byte[] bytes = new byte[8192];
        try {
            for (int count; (count = from.getInputStream().read(bytes)) >= 0; ) {
                if (!stalled.contains(to)) to.getOutputStream().write(bytes, 0, count);
                if (bytesPerSecond < Integer.MAX_VALUE) LockSupport.parkNanos(1_000_000_000L * count / bytesPerSecond);
            }
        } finally {
            if (!stalled.contains(to)) to.close();
        }
    }

    private static void inBackground(Work work) {
        var thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how each of them ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
