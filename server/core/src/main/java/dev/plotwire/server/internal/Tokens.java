package dev.plotwire.server.internal;

import dev.plotwire.server.internal.hosting.Role;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The secrets in a server's links. A figure's tokens are derived from the server's token and the figure's name. So they
 * survive a restart with the same token, and none reveals another.
 */
final class Tokens {
    private static final int BYTES = 16;

    final String ofServer;
    /** A token that the user chose is the control links' too, so that those can be known beforehand. */
    private final boolean isChosen;
    /** By role and name, what has taken the place of a revoked token. */
    private final Map<String, String> renewed = new ConcurrentHashMap<>();

    Tokens(@Nullable String chosen) {
        ofServer = Objects.requireNonNullElseGet(chosen, Tokens::random);
        isChosen = chosen != null;
    }

    String of(String name, Role role) {
        String current = renewed.get(role + " " + name);
        if (current != null) return current;
        return isChosen && role == Role.CONTROL ? ofServer : derived(role + " " + name);
    }

    void renew(String name, Role role) {
        renewed.put(role + " " + name, random());
    }

    /** Returns whether a link that fails is most likely one from an earlier run. */
    boolean areNewInEachRun() {
        return !isChosen && renewed.isEmpty();
    }

    boolean isServers(@Nullable String offered) {
        return matches(offered, ofServer);
    }

    /**
     * Returns whether the server's token still opens a figure. That ends when it was the figure's link and is revoked.
     */
    boolean serversOpens(String name) {
        return !isChosen || !renewed.containsKey(Role.CONTROL + " " + name);
    }

    Optional<Role> roleOf(String name, @Nullable String offered) {
        if (matches(offered, of(name, Role.CONTROL)) || (isServers(offered) && serversOpens(name)))
            return Optional.of(Role.CONTROL);
        return matches(offered, of(name, Role.VIEW_ONLY)) ? Optional.of(Role.VIEW_ONLY) : Optional.empty();
    }

    private static boolean matches(@Nullable String offered, String token) {
        return offered != null
                && MessageDigest.isEqual(
                        offered.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }

    private String derived(String purpose) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(ofServer.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
            return HexFormat.of().formatHex(mac.doFinal(purpose.getBytes(StandardCharsets.UTF_8)), 0, BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String random() {
        byte[] bytes = new byte[BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
