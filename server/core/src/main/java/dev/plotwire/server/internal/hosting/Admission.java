package dev.plotwire.server.internal.hosting;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Whom a carrier has let in. Two connections with equal admissions come from the same tab.
 *
 * @param parameters those of the viewer's link
 * @param tab a secret that the tab keeps across a reload
 */
public record Admission(Role role, @Nullable String user, Map<String, String> parameters, String tab) {
    public static final Admission ANONYMOUS = new Admission(Role.CONTROL, null, Map.of(), "");
}
