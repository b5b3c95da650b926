package dev.plotwire.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.cli.internal.Main;
import dev.plotwire.cli.internal.ShellCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ApiTest {
    private record Found(
            String list,
            String attributes,
            List<String> undocumented,
            List<String> withoutDefault,
            List<String> topNames,
            Set<String> packages) {}

    /** What a plot's or a label's constructor has to be given. */
    private static final String DATA =
            "points|data|z|y|values|vectors|intervals|polygons|picture|text|entries|field|[xy]Range|coefficients|center|radius|from|to|spans|ends|graph";

    private static Found found;

    @BeforeAll
    static void readTheSources() throws IOException {
        found = Api.read(api -> new Found(
                ApiList.of(api),
                new AttributePage(api).text(),
                api.types().stream()
                        .flatMap(type -> Stream.concat(
                                Stream.of(type, api.elements().getPackageOf(type)),
                                Api.membersOf(type).stream().filter(member -> needsDoc(type, member))))
                        .filter(element -> api.docOf(element).isEmpty())
                        .map(ApiTest::nameOf)
                        .distinct()
                        .toList(),
                api.types().stream()
                        .flatMap(type -> new AttributePage(api).attributesOf(type).stream())
                        .filter(attribute -> !attribute.toString().matches(DATA)
                                && !api.docOf(attribute).matches(".+\\. Default: .+"))
                        .map(ApiTest::nameOf)
                        .toList(),
                api.types().stream()
                        .filter(type -> !type.getNestingKind().isNested())
                        .map(type -> type.getSimpleName().toString())
                        .toList(),
                api.types().stream()
                        .map(type -> api.elements().getPackageOf(type).toString())
                        .collect(Collectors.toSet())));
    }

    private static String nameOf(Element element) {
        return Api.shortened(element.getEnclosingElement() + "." + element);
    }

    /** Overrides inherit theirs, and a record's comment covers what the compiler writes for it. */
    private static boolean needsDoc(TypeElement type, Element member) {
        if (member.getAnnotation(Override.class) != null || ApiList.isFromObject(member)) return false;
        if (type.getKind() == ElementKind.ENUM) return !member.toString().matches("values\\(\\)|valueOf\\(.*");
        return type.getKind() != ElementKind.RECORD
                || (member.getKind() != ElementKind.CONSTRUCTOR
                        && type.getRecordComponents().stream()
                                .noneMatch(component -> member.equals(component.getAccessor())));
    }

    private static void assertCurrent(String name, String text) throws IOException {
        Path file = Api.ROOT.resolve(name);
        if (System.getProperty("regenerate") != null) Files.writeString(file, text);
        assertThat(Files.readString(file).lines().toList())
                .as("%s is stale. If the change is meant, run: mvn package -Pe2e -Dtest=ApiTest -Dregenerate", name)
                .containsExactlyElementsOf(text.lines().toList());
    }

    @Test
    void theListIsCurrent() throws IOException {
        assertCurrent("docs/api.txt", found.list + ApiList.of(Main.commandLine()));
    }

    @Test
    void theAttributePageIsCurrent() throws IOException {
        assertCurrent("docs/attributes.md", found.attributes);
    }

    @Test
    void everythingHasJavadoc() {
        assertThat(found.undocumented).isEmpty();
    }

    @Test
    void everyAttributeButTheDataSaysWhatItIsAndItsDefault() {
        assertThat(found.withoutDefault).isEmpty();
    }

    @Test
    void allPackagesCanBeImportedAtOnceAsTheShellDoes() {
        assertThat(found.topNames).doesNotHaveDuplicates();
        assertThat(Stream.concat(ShellCommand.PACKAGES.stream(), Stream.of("dev.plotwire.servlet")))
                .hasSameElementsAs(found.packages);
    }
}
