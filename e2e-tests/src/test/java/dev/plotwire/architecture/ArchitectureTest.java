package dev.plotwire.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar") && !location.contains("/shaded/"))
            .importPackages("dev.plotwire");

    /** A bundled library lies in an internal package too, but is none of ours. */
    private static final DescribedPredicate<JavaClass> HIDDEN = JavaClass.Predicates.resideInAnyPackage(
                    "dev.plotwire..internal..", "dev.plotwire.protocol..")
            .and(JavaClass.Predicates.resideOutsideOfPackage("..shaded.."));

    /** Per module, the others that it may use. */
    private static final Map<String, Set<String>> ARROWS = Map.of(
            "protocol",
            Set.of(),
            "figures/core",
            Set.of("protocol"),
            "figures/data",
            Set.of("figures/core"),
            "figures/graphs",
            Set.of("figures/core"),
            "figures/gallery",
            Set.of("figures/core", "figures/data", "figures/graphs"),
            "figures/export",
            Set.of("protocol", "figures/core"),
            "server/core",
            Set.of("protocol", "figures/core", "figures/export"),
            "server/servlet",
            Set.of("figures/core", "server/core"),
            "server/spring",
            Set.of("figures/core", "server/core", "server/servlet"),
            "server/cli",
            Set.of(
                    "figures/core",
                    "figures/data",
                    "figures/graphs",
                    "figures/export",
                    "figures/gallery",
                    "server/core"));

    private static String moduleOf(JavaClass type) {
        String location = type.getSource().orElseThrow().getUri().toString();
        return ARROWS.keySet().stream()
                .filter(module -> location.contains("/" + module + "/target/"))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isHidden(JavaClass type) {
        return type.getPackageName().matches("dev\\.plotwire\\.(protocol.*|(.*\\.)?internal(\\..*)?)");
    }

    private static boolean isOpen(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static boolean isApi(JavaClass type) {
        return !isHidden(type)
                && isOpen(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    @Test
    void modulesUseOnlyWhatTheyMay() {
        assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf).distinct()).hasSameElementsAs(ARROWS.keySet());
        for (JavaClass type : CLASSES) {
            assertThat(type.getDirectDependenciesFromSelf().stream()
                            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                            .filter(target -> CLASSES.contain(target.getName()))
                            .map(ArchitectureTest::moduleOf)
                            .filter(module -> !module.equals(moduleOf(type))))
                    .as(type.getName())
                    .isSubsetOf(ARROWS.get(moduleOf(type)));
        }
    }

    @Test
    void packagesFormNoCycle() {
        // A package and its own internal folder are one unit, since an accessor and the class that it opens name each
        // other.
        SliceAssignment units = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return SliceIdentifier.of(type.getPackageName().replaceFirst("\\.internal$", ""));
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(units).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noPackageSpansTwoModules() {
        assertThat(CLASSES.stream()
                        .collect(Collectors.groupingBy(
                                JavaClass::getPackageName,
                                Collectors.mapping(ArchitectureTest::moduleOf, Collectors.toSet()))))
                .allSatisfy((name, modules) -> assertThat(modules).as(name).hasSize(1));
    }

    @Test
    void theGalleryAndTheReadersNeedOnlyPublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage("..gallery..", "dev.plotwire.data..", "dev.plotwire.graphs..")
                .should()
                .dependOnClassesThat(HIDDEN.and(
                        JavaClass.Predicates.resideOutsideOfPackages("dev.plotwire.data..", "dev.plotwire.gallery..")))
                .check(CLASSES);
    }

    @Test
    void recipesNeedOnlyPublicApiAndTheirOwnArithmetic() {
        String[] own = {
            "dev.plotwire.plots.*", "..algorithms.shapes", "..algorithms.statistics", "..algorithms.contours"
        };
        noClasses()
                .that()
                .resideInAnyPackage(own)
                .and()
                .resideOutsideOfPackage("dev.plotwire.plots.internal")
                .should()
                .dependOnClassesThat(HIDDEN.and(JavaClass.Predicates.resideOutsideOfPackages(own)
                        .or(JavaClass.Predicates.resideInAPackage("dev.plotwire.plots.internal"))))
                .check(CLASSES);
    }

    @Test
    void noPublicSignatureNamesAHiddenType() {
        for (JavaClass type : CLASSES.stream().filter(ArchitectureTest::isApi).toList()) {
            List<JavaType> named = new ArrayList<>(type.getInterfaces());
            type.getSuperclass().ifPresent(named::add);
            for (JavaField field : type.getFields()) {
                if (isOpen(field.getModifiers())) named.add(field.getType());
            }
            for (JavaCodeUnit code : type.getCodeUnits()) {
                if (!isOpen(code.getModifiers())) continue;
                named.add(code.getReturnType());
                named.addAll(code.getParameterTypes());
            }
            assertThat(named.stream().flatMap(each -> each.getAllInvolvedRawTypes().stream()))
                    .as(type.getName())
                    .noneMatch(ArchitectureTest::isHidden);
        }
    }

    @Test
    void hostingKnowsNoWebServerAndNoToken() {
        noClasses()
                .that()
                .resideInAPackage("..internal.hosting")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..javalin..",
                        "..jetty..",
                        "..jakarta..",
                        "java.net..",
                        "dev.plotwire.server.internal",
                        "..internal.web")
                .check(CLASSES);
    }

    @Test
    void theRoutesKnowNoWebServer() {
        noClasses()
                .that()
                .resideInAPackage("..internal.web")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..javalin..", "..jetty..", "..jakarta..", "dev.plotwire.server.internal")
                .check(CLASSES);
    }

    /** Programs may extend {@code Block}, so the compiler cannot know all kinds. */
    @Test
    void everyBlockOfOursCanBeRead() {
        Set<JavaClass> read = Stream.of("BlockReaders", "FigureReader")
                .flatMap(name -> CLASSES.get("dev.plotwire.internal.scene." + name).getInstanceofChecks().stream())
                .map(InstanceofCheck::getRawType)
                .filter(type -> !type.isEquivalentTo(AxisBlock.class))
                .collect(Collectors.toSet());
        assertThat(CLASSES.get(Block.class).getAllSubclasses())
                .filteredOn(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .hasSizeGreaterThan(15)
                .allSatisfy(type ->
                        assertThat(read).as(type.getName()).anyMatch(known -> type.isAssignableTo(known.getName())));
    }

    @ParameterizedTest
    @CsvSource({"Axis, flat", "PolarAxis, polar", "Axis3, box", "Scene3, free"})
    void onlyItsOwnFolderAndTheListOfReadersKnowAKindOfAxis(String type, String folder) {
        noClasses()
                .that()
                .resideInAnyPackage("dev.plotwire.internal..", "dev.plotwire.export..", "dev.plotwire.plots..")
                .and()
                .resideOutsideOfPackage("..axes." + folder)
                .and()
                .doNotHaveSimpleName("BlockReaders")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.plotwire.blocks." + type)
                .check(CLASSES);
    }
}
