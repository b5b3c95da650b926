package dev.plotwire.server.internal.web;

import dev.plotwire.access.Access;
import dev.plotwire.server.internal.hosting.Role;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The secrets in a server's links. A figure's tokens are derived from the server's token and the figure's name. So they
 * survive a restart with the same token, and none reveals another.
 */
final class Tokens implements AccessControl {
    private static final int BYTES = 16;
    private static final String PARAMETER = "token";

    private final String ofServer;
    /** A token that the user chose is the control links' too, so that those can be known beforehand. */
    private final boolean isChosen;
    /** By role and name, what has taken the place of a revoked token. */
    private final Map<String, String> renewed = new ConcurrentHashMap<>();

    Tokens(@Nullable String chosen) {
        ofServer = Objects.requireNonNullElseGet(chosen, Tokens::random);
        isChosen = chosen != null;
    }

    @Override
    public Access decide(FigureRequest request) {
        return accessOf(request.figureName(), request.link());
    }

    @Override
    public boolean isRevoked(String name, Query link) {
        return !renewed.isEmpty() && !accessOf(name, link).canView();
    }

    @Override
    public String queryOf(String name, Role role) {
        return PARAMETER + "=" + (name.isEmpty() ? ofServer : of(name, role));
    }

    @Override
    public String parameter() {
        return PARAMETER;
    }

    @Override
    public void revoke(String name, Role role) {
        renewed.put(role + " " + name, random());
    }

    /** A tab that was open shows the second line. */
    @Override
    public Refusal denial() {
        boolean isLikelyOfEarlierRun = !isChosen && renewed.isEmpty();
        return new Refusal(
                403,
                "This link is incomplete or no longer valid. Use the whole link that the program printed."
                        + (isLikelyOfEarlierRun
                                ? "\nThe program makes new links each time it starts. To keep them, set PLOTWIRE_TOKEN as well as PLOTWIRE_PORT."
                                : ""));
    }

    private Access accessOf(String name, Query link) {
        String offered = link.first(PARAMETER).orElse(null);
        // A chosen token stops opening a figure when it is revoked as that figure's link.
        boolean serversOpens = !isChosen || !renewed.containsKey(Role.CONTROL + " " + name);
        if (serversOpens && matches(offered, ofServer)) return Access.ANONYMOUS_CONTROL;
        if (name.isEmpty()) return Access.DENIED;
        if (matches(offered, of(name, Role.CONTROL))) return Access.ANONYMOUS_CONTROL;
        return matches(offered, of(name, Role.VIEW_ONLY)) ? Access.ANONYMOUS_VIEW_ONLY : Access.DENIED;
    }

    private String of(String name, Role role) {
        String current = renewed.get(role + " " + name);
        if (current != null) return current;
        return isChosen && role == Role.CONTROL ? ofServer : derived(role + " " + name);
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
