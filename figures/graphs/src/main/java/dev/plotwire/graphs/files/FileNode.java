package dev.plotwire.graphs.files;

/**
 * A vertex as a file has it.
 *
 * @param label the id, if the file gives none
 */
public record FileNode(String id, String label) {
    @Override
    public String toString() {
        return label;
    }
}
