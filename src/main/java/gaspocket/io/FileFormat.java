package gaspocket.io;

import gaspocket.units.Keys;
import gaspocket.units.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** What a figure can be written as. A file's extension picks the format. */
public enum FileFormat {
    PNG;

    /** The format that a path's extension names, which must be among those allowed. */
    public static FileFormat of(Path path, List<FileFormat> allowed) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return allowed.stream()
                .filter(format -> name.endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> new Refusal("The file name must end in "
                        + Refusal.either(
                                allowed.stream().map(FileFormat::extension).toList()) + ", not "
                        + Refusal.quote(String.valueOf(path.getFileName())) + "."));
    }

    public String extension() {
        return "." + Keys.of(this);
    }

    /**
     * Writes a picture, whole or not at all. Interrupting the thread cancels it.
     *
     * @param progress told the share done, from 0 to 1, by the formats that take long
     */
    public void write(Picture picture, Path path, DoubleConsumer progress) {
        try {
            switch (this) {
                case PNG -> WholeFile.stream(path, out -> PngWriter.write(picture, out));
            }
        } catch (OutOfMemoryError tooLarge) {
            throw new Refusal("There is not enough memory for a picture of that size.", tooLarge);
        }
    }
}
