package example;

import dev.plotwire.Plotwire;
import dev.plotwire.plots.Lines;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.context.WebServerApplicationContext;

/** Says which web server Spring Boot has chosen, and shows a line that input turns red. */
@SpringBootApplication
public class Main {
    public static void main(String[] arguments) throws Exception {
        var context = SpringApplication.run(Main.class, "--server.port=0", "--server.address=127.0.0.1");
        System.out.println("Result: "
                + (context instanceof WebServerApplicationContext web
                        ? web.getWebServer().getClass().getSimpleName()
                        : "no server"));
        var line = new Lines(new double[] {3, 1, 4});
        Plotwire.save(line, Path.of("line.pdf"));
        Plotwire.show(line);
        while (System.in.read() >= 0) line.color.set("red");
        System.exit(0);
    }
}
