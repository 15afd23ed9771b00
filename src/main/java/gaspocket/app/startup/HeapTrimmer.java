package gaspocket.app.startup;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;

/**
 * Keeps the heap small under a bare java -jar, whose collector sizes it from the machine's memory. It does nothing where the
 * heap's free share was set on the command line, as the launchers do.
 */
public final class HeapTrimmer {
    private static final long SMALL_ENOUGH = 160L << 20;

    private HeapTrimmer() {}

    public static void start() {
        if (ModuleLayer.boot().findModule("jdk.management").isPresent()) {
            Thread thread = new Thread(HeapTrimmer::trim, "heap trimmer");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void trim() {
        try {
            // The management classes take long to load, so the launch goes first.
            Thread.sleep(2000);
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            if (options == null || options.getVMOption("MaxHeapFreeRatio").getOrigin() != VMOption.Origin.DEFAULT) {
                return;
            }
            options.setVMOption("MinHeapFreeRatio", "20");
            options.setVMOption("MaxHeapFreeRatio", "50");
            // A full collection is what gives memory back. One is asked for only when the heap has grown by half since
            // the last.
            for (long allowed = SMALL_ENOUGH; ; Thread.sleep(500)) {
                if (Runtime.getRuntime().totalMemory() > allowed) {
                    System.gc();
                    allowed = Math.max(SMALL_ENOUGH, Runtime.getRuntime().totalMemory() * 3 / 2);
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IllegalArgumentException otherJvm) {
            // This JVM has no such options, and keeps its own sizes.
        }
    }
}
