package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML, with nested graphs flattened. JGraphT's importers lose yEd's labels. */
final class GraphMlReader {
    private final XMLStreamReader xml;
    private final RawGraph raw;
    private final Map<String, String> keyNames = new HashMap<>();
    /** The ids of the nodes that are open, the innermost first. */
    private final Deque<String> nodes = new ArrayDeque<>();

    private final Set<String> labeled = new HashSet<>();
    private RawGraph.@Nullable Link edge;
    private String lastKey = "";
    private String defaultWeight = "";
    private boolean hasGraph;
    private boolean isDirectedByDefault;

    private GraphMlReader(XMLStreamReader xml, RawGraph raw) {
        this.xml = xml;
        this.raw = raw;
    }

    static void read(String text, RawGraph raw) throws FileFormatException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // A declaration is only allowed at the very start, and the encoding is settled.
            var content = new StringReader(text.replaceFirst("^(\\s*)<\\?xml[^>]*>", "$1"));
            new GraphMlReader(factory.createXMLStreamReader(content), raw).readAll();
        } catch (XMLStreamException e) {
            throw raw.broken(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private void readAll() throws XMLStreamException, FileFormatException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) open();
            else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("node")) nodes.pop();
            else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals("edge")) edge = null;
        }
        if (!hasGraph) throw raw.broken(0, "there is no <graph> in it");
    }

    private void open() throws XMLStreamException, FileFormatException {
        switch (xml.getLocalName()) {
            case "key" -> {
                lastKey = Objects.requireNonNullElse(xml.getAttributeValue(null, "attr.name"), required("id"))
                        .toLowerCase(Locale.ROOT);
                if ("node".equals(xml.getAttributeValue(null, "for")) && lastKey.equals("weight")) lastKey = "";
                keyNames.put(required("id"), lastKey);
            }
            case "default" -> {
                if (lastKey.equals("weight")) defaultWeight = xml.getElementText();
            }
            case "graph" -> {
                if (!hasGraph) {
                    isDirectedByDefault = !"undirected".equals(xml.getAttributeValue(null, "edgedefault"));
                    raw.isDirected = isDirectedByDefault;
                }
                hasGraph = true;
            }
            case "node" -> {
                nodes.push(required("id"));
                raw.node(nodes.getFirst());
            }
            case "edge" -> {
                edge = raw.edge(required("source"), required("target"), line());
                raw.weigh(edge, defaultWeight);
                String directed = xml.getAttributeValue(null, "directed");
                edge.isUndirected = directed == null ? !isDirectedByDefault : directed.matches("false|0");
                raw.isDirected |= !edge.isUndirected;
            }
            case "hyperedge" -> throw raw.broken(line(), "hyperedges cannot be drawn");
            case "data" -> {
                String name = keyNames.getOrDefault(required("key"), required("key"));
                if (edge != null && name.equals("weight")) raw.weigh(edge, xml.getElementText());
                else if (List.of("label", "name", "edge label").contains(name)) label();
            }
            case "NodeLabel", "EdgeLabel" -> label();
            default -> {}
        }
    }

    /** Takes the text up to the first element inside. The first label counts. */
    private void label() throws XMLStreamException {
        var text = new StringBuilder();
        while (xml.next() == XMLStreamConstants.CHARACTERS || xml.getEventType() == XMLStreamConstants.CDATA)
            text.append(xml.getText());
        String label = text.toString().strip();
        if (label.isEmpty()) return;
        if (edge != null) edge.label = edge.label.isEmpty() ? label : edge.label;
        else if (!nodes.isEmpty() && labeled.add(nodes.getFirst())) raw.labels.put(nodes.getFirst(), label);
    }

    private String required(String attribute) throws FileFormatException {
        return Optional.ofNullable(xml.getAttributeValue(null, attribute))
                .orElseThrow(() -> raw.broken(line(), "<" + xml.getLocalName() + "> lacks \"" + attribute + "\""));
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
