package dev.plotwire.data.sql;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;

class DuckDbTest extends EngineContract {
    private Connection keeper;

    @Override
    String start() throws SQLException {
        String url = "jdbc:duckdb:memory:contract";
        keeper = DriverManager.getConnection(url);
        keeper.createStatement().execute("SET GLOBAL TimeZone = 'Europe/Berlin'");
        return url;
    }

    @AfterAll
    void stop() throws SQLException {
        keeper.close();
    }

    @Override
    String series() {
        return "range(1, 200001) AS r(i)";
    }

    @Override
    String timeAfter(String start, String seconds) {
        return start + " + to_seconds(" + seconds + ")";
    }

    @Override
    String zonedTimeAfter(String seconds) {
        return timeAfter("TIMESTAMPTZ '2024-03-31 00:00:00+00'", seconds);
    }
}
