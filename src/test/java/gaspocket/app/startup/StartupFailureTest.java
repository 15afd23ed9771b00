package gaspocket.app.startup;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartupFailureTest {
    private final Throwable noToolkit = new RuntimeException("No toolkit found");

    @ParameterizedTest
    @ValueSource(strings = {"libglass.so", "glass.dll", "libglass.dylib"})
    void theProcessorOfEachBundledLibraryIsKnown(String name) throws IOException {
        try (InputStream in = StartupFailure.class.getResourceAsStream("/" + name)) {
            Optional<String> builtFor = StartupFailure.libraryProcessor(in.readNBytes(1024));
            assertTrue(StartupFailure.cause(noToolkit, builtFor, "riscv64")
                    .endsWith("processors and this Java runs on riscv64"));
        }
    }

    @Test
    void gtkIsBlamedOnlyWhenItIsTheCause() {
        Optional<String> intel = Optional.of("x86-64");
        assertFalse(StartupFailure.cause(noToolkit, intel, "amd64").contains("GTK"));
        assertTrue(StartupFailure.cause(
                        new UnsupportedOperationException("Unable to load glass GTK library."), intel, "amd64")
                .contains("GTK"));
    }
}
