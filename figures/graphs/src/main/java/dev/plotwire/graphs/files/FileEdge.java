package dev.plotwire.graphs.files;

/** An edge as a file has it. A repeated edge is another object. The graph holds its weight. */
public final class FileEdge {
    private final String label;
    private final String ends;

    FileEdge(String label, String ends) {
        this.label = label;
        this.ends = ends;
    }

    /** Returns the label, which is empty if the file gives none. */
    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return label.isEmpty() ? ends : ends + ": " + label;
    }
}
