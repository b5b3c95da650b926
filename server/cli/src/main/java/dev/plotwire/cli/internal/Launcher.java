package dev.plotwire.cli.internal;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another JVM that has Plotwire on its class path and shares this one's terminal. */
final class Launcher {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    /** The flags of a JVM that runs a user's code. */
    static final List<String> FLAGS = List.of("-Dfile.encoding=UTF-8", "--enable-native-access=ALL-UNNAMED");

    private Launcher() {}

    /** Runs one of the JDK's programs to its end, and returns its exit code. */
    static int run(String program, List<String> arguments) throws IOException, InterruptedException {
        String home = System.getProperty("java.home");
        if (ModuleFinder.ofSystem().find("jdk.compiler").isEmpty())
            throw new IllegalArgumentException(
                    "this command needs a JDK, but " + home + " is only a JRE. Point JAVA_HOME at a JDK.");
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(home, "bin", program).toString());
        Process process = new ProcessBuilder(command).inheritIO().start();
        // A signal to this process has to reach the program too.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            process.destroy();
            process.onExit().join();
        }));
        return process.waitFor();
    }
}
