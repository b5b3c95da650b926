package example.shop;

import dev.plotwire.FigureHost;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.viewers.Viewer;
import dev.plotwire.widgets.Button;
import java.util.List;
import java.util.Random;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@Component
class Charts {
    private final Random random = new Random(1);
    private final Lines latency = new Lines(Points.NONE);
    private int requests;

    Charts(FigureHost plots) {
        var figure = new Figure();
        figure.at(0, 0)
                .add(new Axis())
                .title
                .set("Latency")
                .xLabel
                .set("Request")
                .yLabel
                .set("ms")
                .add(latency);
        latency.points.keepLast(100);
        plots.publish("latency", figure);
        plots.publish("status", figure);
        plots.publish("payroll", new Figure().title.set("Payroll"));
        plots.publishPerViewer("orders", Charts::ordersOf);
    }

    @Scheduled(fixedRate = 500)
    void measure() {
        latency.points.append(++requests, 40 + 5 * random.nextGaussian());
    }

    private static Figure ordersOf(Viewer viewer) {
        String user = viewer.user().orElseThrow();
        String year = viewer.parameter("year").orElse("this year");
        var figure = new Figure();
        Axis axis = figure.at(0, 0).add(new Axis()).yLabel.set("Orders");
        Button order = figure.at(1, 0).add(new Button("Order tea"));
        axis.title.bind(order.value.map(more -> "Orders of " + user + " in " + year + ": " + (9 + more)));
        Column goods = Column.categories(List.of("Coffee", "Cocoa", "Tea"));
        axis.add(new BarPlot(order.value.map(more -> Points.of(goods, Column.of(5, 3, 1 + more)))));
        return figure;
    }
}
