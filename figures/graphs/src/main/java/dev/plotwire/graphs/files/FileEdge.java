package dev.plotwire.graphs.files;

/** An edge as a file has it. A repeated edge is another object. The graph holds its weight. */
public final class FileEdge {
    private final String label;
    private final String ends;
    private final boolean isDirected;

    FileEdge(String label, String ends, boolean isDirected) {
        this.isDirected = isDirected;
        this.label = label;
        this.ends = ends;
    }

    /** Returns the label, which is empty if the file gives none. */
    public String label() {
        return label;
    }

    /** Returns whether it has a direction. A file may have edges without one in a directed graph. */
    public boolean isDirected() {
        return isDirected;
    }

    @Override
    public String toString() {
        return label.isEmpty() ? ends : ends + ": " + label;
    }
}
