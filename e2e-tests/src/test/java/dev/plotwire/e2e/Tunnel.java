package dev.plotwire.e2e;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Forwards another loopback port to a server, as SSH does, and can be cut. */
final class Tunnel implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final URI target;
    private volatile boolean isCut;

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

    void restore() {
        isCut = false;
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
        var far = new Socket(target.getHost(), target.getPort());
        sockets.addAll(List.of(near, far));
        inBackground(() -> copy(near, far));
        inBackground(() -> copy(far, near));
    }

    private static void copy(Socket from, Socket to) throws IOException {
        try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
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
