package dev.plotwire.data;

import java.io.IOException;
import java.nio.file.Path;

/** A file is not what its name says, or is damaged. The message names the file, the place and the cause. */
public final class FileFormatException extends IOException {
    private static final long serialVersionUID = 1;

    FileFormatException(Path file, String problem) {
        super(file + ": " + problem);
    }
}
