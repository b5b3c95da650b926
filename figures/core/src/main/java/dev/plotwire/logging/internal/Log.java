package dev.plotwire.logging.internal;

import java.util.ServiceLoader;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/** Logs through SLF4J. In a program without an SLF4J provider it uses the JDK's logger, so that no error is lost. */
public final class Log {
    private static final String NAME = "dev.plotwire";

    private Log() {}

    public static boolean hasSlf4jProvider() {
        return System.getProperty("slf4j.provider") != null
                || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader()).stream()
                        .findAny()
                        .isPresent();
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
        if (hasSlf4jProvider()) LoggerFactory.getLogger(NAME).warn(message);
        else System.getLogger(NAME).log(System.Logger.Level.WARNING, message);
    }

    public static void error(String message, Throwable cause) {
        if (hasSlf4jProvider()) LoggerFactory.getLogger(NAME).error(message, cause);
        else System.getLogger(NAME).log(System.Logger.Level.ERROR, message, cause);
    }
}
