package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plotwire beside frameworks that care which Jetty, Jackson and servlet API they meet, each in a build of its own. */
class NeighboursTest extends BrowserTest {
    private static final String PLOTWIRE = "dev.plotwire:plotwire:0.1.0";
    private static final String OURS = "(plotwire.*|jspecify|slf4j-api)-[\\d.]+\\.jar";

    @TempDir
    Path folder;

    @ParameterizedTest
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    @CsvSource(
            delimiter = '|',
            value = {
                "spring | org.springframework.boot:spring-boot-starter-webflux:3.5.16 | NettyWebServer",
                "spring | org.springframework.boot:spring-boot-starter-json:3.5.16 | no server",
                "spark | org.apache.spark:spark-sql_2.12:3.5.10 | {\"total\":6} and a UI",
                "spark | org.apache.spark:spark-sql_2.13:4.0.5 | {\"total\":6} and a UI"
            })
    void behavesAsWithoutUsAndShowsALiveFigure(String program, String framework, String result) throws Exception {
        OutsideBuild.copy(OutsideBuild.SOURCES.resolve("neighbours/" + program), folder.resolve("src"));
        Files.move(folder.resolve("src/.mvn"), folder.resolve(".mvn"));
        write("alone", "<packaging>pom</packaging>" + dependingOn(framework));
        write("first", dependingOn(PLOTWIRE, framework));
        write("last", dependingOn(framework, PLOTWIRE));
        write(
                ".",
                "<packaging>pom</packaging><modules><module>alone</module><module>first</module><module>last</module></modules>");
        OutsideBuild.run(
                folder,
                "compile",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=classpath");

        for (String order : List.of("first", "last")) {
            assertThat(foreignJarsOf(order)).as(order).hasSameElementsAs(foreignJarsOf("alone"));
            Path module = folder.resolve(order);
            String classPath = "target/classes" + File.pathSeparator + Files.readString(module.resolve("classpath"));
            var log = new StringBuilder();
            try (Command running = OutsideBuild.java(
                    module, "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "-cp", classPath, "example.Main")) {
                assertThat(OutsideBuild.await(running, "^Result: (.*)", log)).isEqualTo(result);
                Tab tab = open(URI.create(OutsideBuild.await(running, "^(http.*)", log)))
                        .losingRequests();
                assertThat(tab.picture().find("red").area()).isZero();
                running.process.getOutputStream().write('\n');
                running.process.getOutputStream().flush();
                tab.eventually(picture -> assertThat(picture.find("red").area()).isPositive());
                running.process.getOutputStream().close();
                assertThat(log + running.rest() + running.errors())
                        .doesNotContain("never started", "commons-logging.jar", "SLF4J(", "Exception");
            }
        }
    }

    private List<String> foreignJarsOf(String module) throws IOException {
        return Stream.of(Files.readString(folder.resolve(module + "/classpath")).split(File.pathSeparator))
                .map(jar -> Path.of(jar).getFileName().toString())
                .filter(name -> !name.matches(OURS))
                .toList();
    }

    private static String dependingOn(String... coordinates) {
        String dependency =
                "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>";
        var text = new StringBuilder("<dependencies>");
        for (String each : coordinates) text.append(dependency.formatted((Object[]) each.split(":", -1)));
        return text + "</dependencies>";
    }

    private void write(String module, String content) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(module)).resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>neighbour-%s</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  %s
                  <build>
                    <sourceDirectory>../src</sourceDirectory>
                    <plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin></plugins>
                  </build>
                </project>""".formatted(module, content));
    }
}
