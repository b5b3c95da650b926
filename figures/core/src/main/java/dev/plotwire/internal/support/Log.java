package dev.plotwire.internal.support;

import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/** Logs through SLF4J. In a program without an SLF4J provider it uses the JDK's logger, so that no error is lost. */
public final class Log {
    private static final int MOST_PROVIDERS = 16;
    private static final String NAME = "dev.plotwire";

    private Log() {}

    private static boolean hasSlf4jProvider() {
        ClassLoader loader = LoggerFactory.class.getClassLoader();
        try {
            String named = System.getProperty("slf4j.provider", "");
            if (!named.isEmpty()) return SLF4JServiceProvider.class.isAssignableFrom(loader.loadClass(named));
            return hasLoadable(ServiceLoader.load(SLF4JServiceProvider.class, loader));
        } catch (ClassNotFoundException | LinkageError unusable) {
            return false;
        }
    }

    /** Like SLF4J itself, it passes over a provider that is named and cannot be loaded. */
    private static boolean hasLoadable(ServiceLoader<?> providers) {
        Iterator<?> each = providers.iterator();
        for (int tries = 0; tries < MOST_PROVIDERS; tries++) {
            try {
                return each.hasNext() && each.next() != null;
            } catch (ServiceConfigurationError unloadable) {
                // The next one may do.
            }
        }
        return false;
    }

    /**
     * Call before using a library that logs. Without a provider, SLF4J would print a notice about that when it starts,
     * and it reads this property only then.
     */
    public static synchronized void startSlf4jQuietly() {
        String verbosity = "slf4j.internal.verbosity";
        if (hasSlf4jProvider() || System.getProperty(verbosity) != null) return;
        System.setProperty(verbosity, "ERROR");
        try {
            LoggerFactory.getILoggerFactory();
        } finally {
            System.clearProperty(verbosity);
        }
    }

    public static void warn(String message) {
        log(System.Logger.Level.WARNING, message, null);
    }

    public static void error(String message, Throwable cause) {
        log(System.Logger.Level.ERROR, message, cause);
    }

    /** Throws nothing, since it runs where the library recovers from a failure. */
    private static void log(System.Logger.Level level, String message, @Nullable Throwable cause) {
        try {
            if (hasSlf4jProvider() && logsWithSlf4j(level, message, cause)) return;
            System.getLogger(NAME).log(level, message, cause);
        } catch (Throwable cannotLog) {
            System.err.println(message);
        }
    }

    private static boolean logsWithSlf4j(System.Logger.Level level, String message, @Nullable Throwable cause) {
        try {
            if (level == System.Logger.Level.ERROR)
                LoggerFactory.getLogger(NAME).error(message, cause);
            else LoggerFactory.getLogger(NAME).warn(message);
            return true;
        } catch (RuntimeException | LinkageError brokenProvider) {
            return false;
        }
    }
}
