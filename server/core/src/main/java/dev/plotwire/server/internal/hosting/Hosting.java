package dev.plotwire.server.internal.hosting;

import dev.plotwire.protocol.events.CloseCode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The publications of one host, their connections, and their threads. None of those keeps the JVM alive. */
public final class Hosting {
    /** After this a thread that has no work ends. */
    public static final Duration IDLE = Duration.ofSeconds(10);

    public final ViewerLimits limits;
    /** Once the host is closed, each task gets a thread of its own, so that no last callback is lost. */
    public final ExecutorService workers = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            IDLE.toMillis(),
            TimeUnit.MILLISECONDS,
            new SynchronousQueue<>(),
            daemons("plotwire-worker"),
            (task, closed) -> daemons("plotwire-worker").newThread(task).start());

    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, daemons("plotwire-timer"), new ThreadPoolExecutor.DiscardPolicy());
    private final Set<Publication> publications = ConcurrentHashMap.newKeySet();
    private final Map<ViewerConnection, Publication> connections = new ConcurrentHashMap<>();

    public Hosting(ViewerLimits limits) {
        this.limits = limits;
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(IDLE.toMillis(), TimeUnit.MILLISECONDS);
        timer.allowCoreThreadTimeOut(true);
    }

    /** Runs a task on a worker after a delay, unless the host is closed by then. */
    public Future<?> after(Duration delay, Runnable task) {
        return timer.schedule(() -> workers.execute(task), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    public void add(Publication publication) {
        publications.add(publication);
    }

    /** Ends a publication. The result completes when all its viewers have been told. */
    public CompletableFuture<?> remove(Publication publication, CloseCode why) {
        publications.remove(publication);
        CompletableFuture<?> told = CompletableFuture.allOf(connectionsOf(publication)
                .map(connection -> connection.close(why, ""))
                .toArray(CompletableFuture<?>[]::new));
        publication.close();
        return told;
    }

    /** Gives a connection its figure, or closes it with the reason. */
    public void admit(ViewerConnection connection, Publication publication) {
        Optional<String> refusal = register(connection, publication);
        connection.whenEnded(() -> connections.remove(connection));
        refusal.ifPresent(connection::refuse);
        // Only now that it is listed, so that a revocation or a close at this moment either finds it or is found.
        if (!publications.contains(publication)) {
            var unused = connection.close(CloseCode.REPLACED, "");
        }
        if (!connection.checkAccess()) return;
        publication.admit(connection);
        String user = connection.admission.user();
        if (user != null) freeExcess(other -> user.equals(other.user()), limits.viewersPerUser());
        freeExcess(anyone -> true, limits.viewers());
    }

    /** Disconnects those who have a role in a publication. */
    public void revoke(Publication publication, Role role) {
        connectionsOf(publication)
                .filter(connection -> connection.admission.role() == role)
                .forEach(connection -> connection.bar(CloseCode.REVOKED, ""));
    }

    public void reauthorize(String user) {
        for (ViewerConnection connection : List.copyOf(connections.keySet()))
            if (user.equals(connection.admission.user())) connection.bar(CloseCode.REPLACED, "");
    }

    public boolean hasViewers() {
        return !connections.isEmpty();
    }

    public void close() {
        timer.shutdownNow();
        workers.shutdown();
    }

    private Stream<ViewerConnection> connectionsOf(Publication publication) {
        return List.copyOf(connections.keySet()).stream().filter(each -> publication.equals(connections.get(each)));
    }

    /** Lists a connection, or returns why there is no room for it. */
    private synchronized Optional<String> register(ViewerConnection connection, Publication publication) {
        Admission newcomer = connection.admission;
        boolean replacesItsTab = publication.shared().isEmpty();
        List<Admission> others = connections.entrySet().stream()
                .filter(other -> other.getKey().isOpen())
                .filter(other -> !(replacesItsTab
                        && other.getValue().equals(publication)
                        && other.getKey().admission.equals(newcomer)))
                .map(other -> other.getKey().admission)
                .toList();
        String user = newcomer.user();
        if (user != null
                && others.stream().filter(other -> user.equals(other.user())).count() >= limits.viewersPerUser())
            return Optional.of("A user may have " + limits.viewersPerUser() + " figures open. Close one, and reload");
        if (others.size() >= limits.viewers())
            return Optional.of("The server has its limit of " + limits.viewers() + " viewers");
        connections.put(connection, publication);
        return Optional.empty();
    }

    /** Figures that wait for their viewer count against the limits too, and the longest waiting make room. */
    private void freeExcess(Predicate<Admission> whose, int most) {
        long connected = connections.keySet().stream()
                .filter(each -> whose.test(each.admission))
                .count();
        publications.stream()
                .flatMap(Publication::waiting)
                .filter(figure -> whose.test(figure.viewer.admission))
                .map(figure -> Map.entry(figure.awaySince(), figure))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .skip(Math.max(0, most - connected))
                .forEach(oldest -> oldest.getValue().free());
    }

    private static ThreadFactory daemons(String name) {
        return task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
