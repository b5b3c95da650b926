package dev.plotwire.e2e;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;

/** Touches a tab, as the browser's own input. */
final class Fingers {
    private final CDPSession browser;

    Fingers(Tab tab) {
        browser = tab.page.context().newCDPSession(tab.page);
        var enabled = new JsonObject();
        enabled.addProperty("enabled", true);
        browser.send("Emulation.setTouchEmulationEnabled", enabled);
    }

    void tap(Picture.Spot spot) {
        send("touchStart", spot);
        send("touchEnd");
    }

    /** The times are given, so that a busy machine cannot stretch them. */
    void doubleTap(Picture.Spot spot) {
        double now = (double) System.currentTimeMillis() / 1000;
        for (int i = 0; i < 2; i++) {
            send("touchStart", now + 0.1 * i, spot);
            send("touchEnd", now + 0.1 * i + 0.03);
        }
    }

    void drag(Picture.Spot from, Picture.Spot to) {
        send("touchStart", from);
        for (int i = 1; i <= 4; i++)
            send("touchMove", from.plus((to.x() - from.x()) * i / 4, (to.y() - from.y()) * i / 4));
        send("touchEnd");
    }

    private void send(String type, Picture.Spot... spots) {
        send(type, Double.NaN, spots);
    }

    private void send(String type, double time, Picture.Spot... spots) {
        var points = new JsonArray();
        for (Picture.Spot spot : spots) {
            var point = new JsonObject();
            point.addProperty("x", spot.x());
            point.addProperty("y", spot.y());
            points.add(point);
        }
        var event = new JsonObject();
        event.addProperty("type", type);
        event.add("touchPoints", points);
        if (!Double.isNaN(time)) event.addProperty("timestamp", time);
        browser.send("Input.dispatchTouchEvent", event);
    }
}
