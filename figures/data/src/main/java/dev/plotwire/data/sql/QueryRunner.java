package dev.plotwire.data.sql;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs a database's queries, each on its own connection, with limits on concurrency and time, and cancellation. */
final class QueryRunner {
    private static final Duration CANCEL_AGAIN = Duration.ofMillis(100);
    private static final int CANCELS_BEFORE_ABORT = 30;
    private static final int ROWS_PER_FETCH = 10_000;

    interface Connector {
        Connection open() throws SQLException;
    }

    interface Work<T> {
        T doWith(Statement statement) throws SQLException;
    }

    interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private interface Ending extends AutoCloseable {
        @Override
        void close() throws SQLException;
    }

    private final Connector connector;
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(4, 4, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), QueryRunner::daemon);
    private final Set<Attempt<?>> attempts = ConcurrentHashMap.newKeySet();
    volatile Duration timeLimit = Duration.ofMinutes(1);

    QueryRunner(Connector connector) {
        this.connector = connector;
        threads.allowCoreThreadTimeOut(true);
    }

    synchronized void runAtMost(int count) {
        threads.setMaximumPoolSize(Math.max(count, threads.getCorePoolSize()));
        threads.setCorePoolSize(count);
        threads.setMaximumPoolSize(count);
    }

    /** For a result of a few thousand rows. It takes no cursor, under which PostgreSQL would use only one core. */
    void forEachRow(String sql, RowReader reader) {
        var unused = run(statement -> readRows(statement, sql, reader));
    }

    /** Reads up to some rows of a result of any size, of which the driver holds only a part at a time. */
    void stream(String sql, int mostRows, RowReader reader) {
        var isWanted = new AtomicBoolean(true);
        try {
            var unused = run(statement -> {
                Connection connection = statement.getConnection();
                // PostgreSQL keeps a cursor only within a transaction.
                boolean needsTransaction =
                        Dialect.of(connection.getMetaData().getDatabaseProductName()) == Dialect.POSTGRESQL
                                && connection.getAutoCommit();
                if (needsTransaction) connection.setAutoCommit(false);
                Ending transaction = () -> {
                    if (needsTransaction) connection.setAutoCommit(true);
                };
                try (transaction) {
                    statement.setFetchSize(Math.min(ROWS_PER_FETCH, mostRows));
                    if (mostRows < Integer.MAX_VALUE) statement.setMaxRows(mostRows);
                    return readRows(statement, sql, row -> {
                        // A driver cannot cancel between two fetches.
                        if (!isWanted.get()) throw new SQLException("it was cancelled.");
                        reader.read(row);
                    });
                }
            });
        } finally {
            isWanted.set(false);
        }
    }

    private static boolean readRows(Statement statement, String sql, RowReader reader) throws SQLException {
        try (ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) reader.read(rows);
        }
        return true;
    }

    /** Reads NULL as NaN. */
    static double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? Double.NaN : value;
    }

    /** Runs a query within the time limit, which includes the wait for a free thread. */
    <T> T run(Work<T> work) {
        Duration limit = timeLimit;
        var attempt = new Attempt<>(work);
        var result = new FutureTask<>(attempt);
        attempts.add(attempt);
        try {
            threads.execute(result);
            return result.get(TimeUnit.MILLISECONDS.convert(limit), TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException e) {
            throw new IllegalStateException("The database is closed.", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            if (e.getCause() instanceof RuntimeException own) throw own;
            throw new QueryException(
                    "The query failed: " + QueryException.reasonOf(Objects.requireNonNull(e.getCause())), e.getCause());
        } catch (TimeoutException e) {
            throw new QueryException(
                    "The query took more than its limit of "
                            + BigDecimal.valueOf(limit.toMillis(), 3)
                                    .stripTrailingZeros()
                                    .toPlainString() + " s.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Nobody waits for this query any more.");
        } finally {
            attempts.remove(attempt);
            if (!result.isDone() && !threads.remove(result)) attempt.abandon();
        }
    }

    void close() {
        threads.shutdown();
        attempts.forEach(Attempt::abandon);
    }

    private static Thread daemon(Runnable task) {
        var thread = new Thread(task, "plotwire-sql");
        thread.setDaemon(true);
        return thread;
    }

    /**
     * One query. It keeps its thread until the engine has stopped, so that abandoned queries count toward the limit.
     */
    private final class Attempt<T> implements Callable<T> {
        private final Work<T> work;
        private final CountDownLatch ended = new CountDownLatch(1);
        private volatile @Nullable Connection connection;
        private volatile @Nullable Statement statement;
        private volatile boolean isAbandoned;

        Attempt(Work<T> work) {
            this.work = work;
        }

        @Override
        public T call() throws SQLException {
            try (Connection opened = connector.open();
                    Statement made = opened.createStatement()) {
                connection = opened;
                statement = made;
                if (isAbandoned) throw new SQLException("it was cancelled.");
                return work.doWith(made);
            } finally {
                ended.countDown();
            }
        }

        void abandon() {
            isAbandoned = true;
            if (statement != null) daemon(this::stop).start();
        }

        /** A cancel that comes just before the query starts is lost, and one on a dead connection never returns. */
        private void stop() {
            daemon(() -> {
                        for (int i = 0; i < CANCELS_BEFORE_ABORT && ended.getCount() > 0; i++) {
                            quietly(() -> Objects.requireNonNull(statement).cancel());
                            awaitEnd(CANCEL_AGAIN);
                        }
                    })
                    .start();
            if (!awaitEnd(CANCEL_AGAIN.multipliedBy(CANCELS_BEFORE_ABORT)))
                quietly(() -> Objects.requireNonNull(connection).abort(Runnable::run));
        }

        private boolean awaitEnd(Duration time) {
            try {
                return ended.await(time.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }

        private static void quietly(AutoCloseable step) {
            try {
                step.close();
            } catch (Exception e) {
                // The query has ended meanwhile, or its driver cannot do this. Its failure is reported elsewhere.
            }
        }
    }
}
