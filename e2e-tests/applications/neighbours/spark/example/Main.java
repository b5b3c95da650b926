package example;

import dev.plotwire.Plotwire;
import dev.plotwire.plots.Lines;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Uses the parts of Spark that need its own Jackson and servlet API, and shows a line that input turns red. */
public class Main {
    public static void main(String[] arguments) throws Exception {
        SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .appName("neighbour")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.port", "0")
                .getOrCreate();
        String row = spark.range(4).selectExpr("sum(id) as total").toJSON().first();
        URI status = URI.create(spark.sparkContext().uiWebUrl().get() + "/api/v1/applications");
        try (InputStream in = status.toURL().openStream()) {
            boolean hasUi = new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("neighbour");
            System.out.println("Result: " + row + (hasUi ? " and a UI" : ""));
        }
        var line = new Lines(new double[] {3, 1, 4});
        Plotwire.save(line, Path.of("line.pdf"));
        Plotwire.show(line);
        while (System.in.read() >= 0) line.color.set("red");
        System.exit(0);
    }
}
