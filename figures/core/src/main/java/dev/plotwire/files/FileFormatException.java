package dev.plotwire.files;

import java.io.IOException;
import java.nio.file.Path;

/** A file is not what its name says, or is damaged. The message names the file, the place and the cause. */
public final class FileFormatException extends IOException {
    private static final long serialVersionUID = 1;

    /** Reports a problem with a file as a whole. */
    public FileFormatException(Path file, String problem) {
        super(file + ": " + problem);
    }

    /** Reports a problem in a line, counted from 1. */
    public FileFormatException(Path file, long line, String problem) {
        this(file, "line " + line + ": " + problem);
    }
}
