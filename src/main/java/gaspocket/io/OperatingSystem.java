package gaspocket.io;

import java.nio.file.Path;

/** The family of the system that the program runs on. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** The folder of this program's preferences and log. */
    public Path configFolder() {
        String home = System.getProperty("user.home");
        String set = System.getenv(this == WINDOWS ? "APPDATA" : "XDG_CONFIG_HOME");
        Path folder = set != null && !set.isBlank()
                ? Path.of(set)
                : this == MAC ? Path.of(home, "Library", "Application Support") : Path.of(home, ".config");
        return folder.resolve("gaspocket");
    }
}
