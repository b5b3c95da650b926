package dev.plotwire.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TypeScriptTypesTest {
    @Test
    void theClientsTypesAreCurrent() throws IOException {
        Path file = Path.of(System.getProperty("plotwire.root"), "client-js/src/wire/protocol.generated.ts");
        if (Boolean.getBoolean("regenerate")) Files.writeString(file, TypeScriptTypes.generate());
        assertThat(Files.readString(file))
                .as("Stale. Run: mvn test -pl protocol -Dregenerate")
                .isEqualTo(TypeScriptTypes.generate());
    }
}
