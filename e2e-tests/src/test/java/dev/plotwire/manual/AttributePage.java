package dev.plotwire.manual;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.plots.Placed;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Writes {@code docs/attributes.md}. */
final class AttributePage {
    private static final Map<String, String> TAKES = Map.ofEntries(
            Map.entry("NumberAttr", "number"),
            Map.entry("AutoNumberAttr", "number"),
            Map.entry("NumbersAttr", "numbers"),
            Map.entry("ColorAttr", "colours"),
            Map.entry("SolidColorAttr", "colour"),
            Map.entry("TextAttr", "text"),
            Map.entry("TextsAttr", "texts"),
            Map.entry("NumberPerElement", "numbers"),
            Map.entry("ColorPerElement", "colours"),
            Map.entry("MeshAttr", "`MeshData`"),
            Map.entry("GraphAttr", "graph"));

    private final Api api;

    AttributePage(Api api) {
        this.api = api;
    }

    List<Element> attributesOf(TypeElement type) {
        return Api.membersOf(type).stream()
                .filter(member -> member.getKind() == ElementKind.FIELD && api.isA(member.asType(), Attribute.class))
                .toList();
    }

    String text() {
        var page = new StringBuilder("""
# Attributes

This page is generated from the declarations. Each attribute has `set`, `bind` and `reset`. One with no default is data, which the
constructor takes. A plural kind takes one value for all elements, or one for each.
""");
        List<TypeElement> owners = api.types().stream()
                .filter(type -> api.isA(type.asType(), dev.plotwire.attributes.Element.class)
                        && !(inheritedBy(type).isEmpty() && attributesOf(type).isEmpty()))
                .sorted(Comparator.comparing(type -> type.getSimpleName().toString()))
                .toList();
        for (boolean arePlots : new boolean[] {true, false}) {
            List<TypeElement> chosen = owners.stream()
                    .filter(type -> api.isA(type.asType(), Placed.class) == arePlots)
                    .toList();
            page.append(arePlots ? "\n## Plots\n\n" : "\n## Figures, axes, blocks and widgets\n\n")
                    .append(chosen.stream().map(AttributePage::link).collect(Collectors.joining(" · ")))
                    .append('\n');
            chosen.forEach(type -> page.append(section(type)));
        }
        return page.toString();
    }

    private String section(TypeElement type) {
        List<TypeElement> above = inheritedBy(type);
        return "\n### " + type.getSimpleName() + "\n\n" + markdown(api.docOf(type))
                + (above.isEmpty()
                        ? ""
                        : above.stream()
                                .map(AttributePage::link)
                                .collect(Collectors.joining(", ", " It has the attributes of ", ".")))
                + "\n"
                + (attributesOf(type).isEmpty()
                        ? ""
                        : "\n| Attribute | Takes | Meaning | Default |\n| --- | --- | --- | --- |\n")
                + attributesOf(type).stream().map(this::row).collect(Collectors.joining());
    }

    private String row(Element attribute) {
        String[] parts = markdown(api.docOf(attribute)).split(" ?Default: ", 2);
        return "| `" + attribute + "` | " + takes((DeclaredType) attribute.asType()) + " | " + parts[0] + " | "
                + (parts.length > 1 ? parts[1].replaceFirst("\\.$", "") : "") + " |\n";
    }

    private static String takes(DeclaredType type) {
        String kind = type.asElement().getSimpleName().toString();
        if (TAKES.containsKey(kind)) return TAKES.get(kind);
        int arguments = type.getTypeArguments().size();
        String value = arguments == 1
                ? kind.replace("Attr", "")
                : Api.shortened(type.getTypeArguments().get(arguments - 1));
        return "`" + value + "`" + (kind.matches("ListAttr|PerElement") ? "s" : "");
    }

    private List<TypeElement> inheritedBy(TypeElement type) {
        if (!(type.getSuperclass() instanceof DeclaredType declared)) return List.of();
        var above = (TypeElement) declared.asElement();
        return Stream.concat(
                        Stream.of(above).filter(each -> !attributesOf(each).isEmpty()), inheritedBy(above).stream())
                .toList();
    }

    private static String link(TypeElement type) {
        return "[" + type.getSimpleName() + "](#"
                + type.getSimpleName().toString().toLowerCase(Locale.ROOT) + ")";
    }

    private static String markdown(String doc) {
        return Pattern.compile("\\{@(?:code|link) #?([^}]*)}")
                .matcher(doc.replaceFirst(" @param .*", "").replace("<p>", ""))
                .replaceAll(tag -> "`" + tag.group(1).replace('#', '.') + "`")
                .replace("|", "\\|");
    }
}
