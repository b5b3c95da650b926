package example.shop;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;

/**
 * A shop with a login, a chart that all share, and a chart for each user. Sign in as kiosk or office, with "secret".
 */
@SpringBootApplication
@EnableScheduling
public class Shop {
    static final String POLICY = "default-src 'self'; require-trusted-types-for 'script'";

    /** The login lets anyone ask for this figure, so that {@code plotwire.anonymous} alone decides. */
    static final String STATUS = "/plots/status";

    public static void main(String[] arguments) {
        SpringApplication.run(Shop.class, arguments);
    }

    static List<UserDetails> users() {
        return Stream.of("kiosk", "office")
                .map(name -> User.withUsername(name)
                        .password("{noop}secret")
                        .roles("USER")
                        .build())
                .toList();
    }
}
