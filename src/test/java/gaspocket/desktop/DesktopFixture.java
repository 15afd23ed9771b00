package gaspocket.desktop;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh desktop for each test. */
abstract class DesktopFixture {
    @TempDir
    Path folder;

    Desktop desktop;

    @BeforeEach
    void start() throws Exception {
        desktop = new Desktop(folder);
    }

    @AfterEach
    void stop() {
        desktop.close();
    }
}
