package dev.plotwire.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The types that are promised to users, as the compiler sees them in the sources. */
record Api(List<TypeElement> types, Elements elements, Types typeRules) {
    static final Path ROOT = Path.of(System.getProperty("plotwire.root"));

    /** The model is valid only while the compiler runs, so what is wanted of it is worked out then. */
    static <T> T read(Function<Api, T> reader) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var result = new AtomicReference<T>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavaCompiler.CompilationTask task = compiler.getTask(
                    null, files, null, List.of("-proc:only"), null, files.getJavaFileObjectsFromPaths(sources()));
            task.setProcessors(List.of(new AbstractProcessor() {
                @Override
                public Set<String> getSupportedAnnotationTypes() {
                    return Set.of("*");
                }

                @Override
                public SourceVersion getSupportedSourceVersion() {
                    return SourceVersion.latestSupported();
                }

                @Override
                public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
                    if (round.processingOver()) return false;
                    List<TypeElement> types = openTypesIn(round.getRootElements())
                            .sorted(Comparator.comparing(
                                    type -> type.getQualifiedName().toString()))
                            .toList();
                    result.set(reader.apply(
                            new Api(types, processingEnv.getElementUtils(), processingEnv.getTypeUtils())));
                    return false;
                }
            }));
            assertThat(task.call()).isTrue();
        }
        return result.get();
    }

    /** Returns its own fields, constructors and methods that a program can use. */
    static List<Element> membersOf(TypeElement type) {
        boolean isFinal = type.getModifiers().contains(Modifier.FINAL);
        return type.getEnclosedElements().stream()
                .filter(member -> !(member instanceof TypeElement))
                .filter(member -> member.getKind().isField() || member instanceof ExecutableElement)
                .filter(member -> member.getModifiers().contains(Modifier.PUBLIC) || (!isFinal && isOpen(member)))
                .map(Element.class::cast)
                .toList();
    }

    /** Returns the Javadoc on one line, or the empty string. */
    String docOf(Element element) {
        return Objects.requireNonNullElse(elements.getDocComment(element), "")
                .strip()
                .replaceAll("\\s+", " ");
    }

    boolean isA(TypeMirror type, Class<?> kind) {
        return typeRules.isSubtype(
                typeRules.erasure(type),
                typeRules.erasure(elements.getTypeElement(kind.getName()).asType()));
    }

    /** Drops the packages from the names in a signature. */
    static String shortened(Object signature) {
        return signature
                .toString()
                .replaceAll("\\b(?:[a-z][a-z0-9]*\\.)+(?=[A-Z@])", "")
                .replaceAll(",(?! )", ", ");
    }

    private static boolean isOpen(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    private static Stream<TypeElement> openTypesIn(Collection<? extends Element> elements) {
        return ElementFilter.typesIn(elements).stream()
                .filter(Api::isOpen)
                .flatMap(type -> Stream.concat(Stream.of(type), openTypesIn(type.getEnclosedElements())));
    }

    private static List<Path> sources() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : List.of("figures", "server"))
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
                files.filter(file -> file.toString()
                                .replace(File.separatorChar, '/')
                                .matches(".*/src/main/java/(?!.*/internal/).*\\.java"))
                        .forEach(found::add);
            }
        return found;
    }
}
