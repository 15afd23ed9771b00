package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import gaspocket.errors.InvalidInputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InputFileGuardTest {
    static List<Arguments> otherSpellings() {
        return List.of(
                Arguments.of(Configuration.windows(), "C:\\WORK\\.\\Größe.CSV"),
                Arguments.of(Configuration.osX(), "Gro\u0308ße.CSV"),
                Arguments.of(Configuration.unix(), "../work/größe.csv"));
    }

    @ParameterizedTest
    @MethodSource("otherSpellings")
    void eachSystemsOwnRulesDecideWhatIsTheSameFile(Configuration system, String spelling) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(system)) {
            Path source = Files.writeString(disk.getPath("größe.csv"), "data");
            assertThrows(InvalidInputException.class, () -> InputFileGuard.refuseSame(source, disk.getPath(spelling)));
            InputFileGuard.refuseSame(source, Files.writeString(disk.getPath("other.csv"), "data"));
        }
    }
}
