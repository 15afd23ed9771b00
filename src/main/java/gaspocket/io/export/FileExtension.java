package gaspocket.io.export;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.units.EnumNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The end of a file's name, which is the name of its format. */
public final class FileExtension {
    private FileExtension() {}

    public static String of(Enum<?> format) {
        return "." + EnumNames.of(format);
    }

    /** The format, among some, that a name ends in. */
    public static <F extends Enum<F>> Optional<F> find(String name, List<F> formats) {
        return formats.stream()
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith(of(format)))
                .findFirst();
    }

    static <F extends Enum<F>> F require(Path path, List<F> allowed) {
        return find(path.toString(), allowed)
                .orElseThrow(() -> new InvalidInputException("The file name must end in "
                        + ErrorPhrases.either(
                                allowed.stream().map(FileExtension::of).toList()) + ", not "
                        + ErrorPhrases.quote(String.valueOf(path.getFileName())) + "."));
    }
}
