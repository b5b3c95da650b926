package example.shop;

import static org.springframework.security.config.Customizer.withDefaults;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.web.server.SecurityWebFilterChain;

@Configuration
class WebFluxLogin {
    @Bean
    SecurityWebFilterChain login(ServerHttpSecurity http) {
        return http.authorizeExchange(paths -> paths.pathMatchers(Shop.STATUS)
                        .permitAll()
                        .pathMatchers("/plots/payroll")
                        .hasRole("ADMIN")
                        .anyExchange()
                        .authenticated())
                .formLogin(withDefaults())
                .anonymous(withDefaults())
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(Shop.POLICY)))
                .build();
    }

    @Bean
    MapReactiveUserDetailsService users() {
        return new MapReactiveUserDetailsService(Shop.users());
    }
}
