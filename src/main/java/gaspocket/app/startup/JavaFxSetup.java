package gaspocket.app.startup;

import gaspocket.io.OperatingSystem;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** What has to be settled before JavaFX starts. */
public final class JavaFxSetup {
    /** JavaFX warns when it is loaded from the class path, as it must be from a single jar. Loggers are held weakly. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private JavaFxSetup() {}

    public static void prepare() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        skipUnsafeNotice();
        // JavaFX would end up in software anyway, but only after loading a software OpenGL driver of 60 MB to ask it.
        if (OperatingSystem.current() == OperatingSystem.LINUX
                && Stream.of("/dev/dri", "/dev/nvidiactl", "/dev/dxg")
                        .map(Path::of)
                        .noneMatch(Files::exists)) {
            System.getProperties().putIfAbsent("prism.order", "sw");
        }
    }

    /**
     * From JDK 24, the first use of sun.misc.Unsafe prints a notice meant for the authors of JavaFX 21's rasteriser.
     * The flag that stops it cannot go in a jar's manifest, so the notice is marked as given.
     */
    private static void skipUnsafeNotice() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException absent) {
            // This JDK has no such notice, or gives it in another way.
        }
    }
}
