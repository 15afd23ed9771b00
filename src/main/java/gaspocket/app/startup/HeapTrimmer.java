package gaspocket.app.startup;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;

/**
 * Asks for a full collection whenever the heap has grown, which gives memory back. Left alone, the default collector of a bare
 * java -jar sizes the heap from the machine's memory, and the serial one of Java 25 lets it grow in place of collecting.
 */
public final class HeapTrimmer {
    private static final long SMALL_ENOUGH = 160L << 20;

    private HeapTrimmer() {}

    public static void start() {
        Thread thread = new Thread(HeapTrimmer::trim, "heap trimmer");
        thread.setDaemon(true);
        thread.start();
    }

    private static void trim() {
        try {
            // The management classes take long to load, so the launch goes first.
            Thread.sleep(2000);
            // The default collector grows the heap in larger steps, so it is given more room.
            double growth =
                    ModuleLayer.boot().findModule("jdk.management").isPresent() && tightenDefaults() ? 1.5 : 1.04;
            for (double allowed = SMALL_ENOUGH; ; Thread.sleep(250)) {
                if (Runtime.getRuntime().totalMemory() > allowed) {
                    System.gc();
                    allowed =
                            Math.max(SMALL_ENOUGH, growth * Runtime.getRuntime().totalMemory());
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lowers the share of the heap that is kept free, unless a launcher has set it. Returns whether it did. */
    private static boolean tightenDefaults() {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            if (options == null || options.getVMOption("MaxHeapFreeRatio").getOrigin() != VMOption.Origin.DEFAULT) {
                return false;
            }
            options.setVMOption("MinHeapFreeRatio", "15");
            options.setVMOption("MaxHeapFreeRatio", "35");
            return true;
        } catch (IllegalArgumentException otherJvm) {
            return false;
        }
    }
}
