package gaspocket.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.ErrorLog;
import java.nio.charset.Charset;
import java.util.List;

/**
 * The arguments as they were typed on Windows. Java reads them in the system's code page, which turns λ into a question mark and
 * σ into s, and it then expands the question mark as a wildcard. Windows still has the true command line, so it is asked for that.
 */
public final class WindowsArguments {
    private WindowsArguments() {}

    /** The true arguments, of which {@code given} is Java's reading. */
    public static List<String> asTyped(List<String> given) {
        try {
            String line = Function.getFunction("kernel32", "GetCommandLineW").invokeString(new Object[0], true);
            boolean intact = Charset.forName(System.getProperty("sun.jnu.encoding"))
                    .newEncoder()
                    .canEncode(line);
            return intact ? given : programArguments(words(line), System.getProperty("jpackage.app-path") != null);
        } catch (LinkageError blocked) {
            ErrorLog.report(blocked);
            return withoutQuestionMarks(given, blocked);
        }
    }

    private static List<String> words(String line) {
        IntByReference count = new IntByReference();
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW")
                .invokePointer(new Object[] {new WString(line), count});
        return List.of(words.getWideStringArray(0, count.getValue()));
    }

    /** The words that are meant for the program: all after the name of an installed launcher, or after Java's jar or main class. */
    static List<String> programArguments(List<String> words, boolean installed) {
        for (int last = 0; last < words.size(); last++) {
            if (installed
                    || words.get(last).equals("gaspocket.Main")
                    || (last > 0 && words.get(last - 1).equals("-jar"))) {
                return words.subList(last + 1, words.size());
            }
        }
        throw new InvalidInputException(
                "The command line has a character that Java cannot read on Windows; start the program with java -jar, or with gaspocket.cmd.");
    }

    /**
     * For a computer on which JNA cannot load its library, such as one that runs nothing from the temporary folder. A character
     * that became a question mark is refused. One that became a similar letter cannot be detected.
     */
    static List<String> withoutQuestionMarks(List<String> given, LinkageError blocked) {
        for (String argument : given) {
            if (argument.contains("?")) {
                throw new InvalidInputException(
                        ErrorPhrases.quote(argument)
                                + " may have lost a character that Java cannot read on this computer; write a Greek letter in a label as $\\lambda$, or rename the file.",
                        blocked);
            }
        }
        return given;
    }
}
