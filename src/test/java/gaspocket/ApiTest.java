package gaspocket;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The public members of the physics package are a promise: lines may be added to api.txt, and never removed or changed. */
class ApiTest {
    @Test
    void thePublicSurfaceIsExactlyTheListedOne() throws IOException {
        List<String> actual = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("gaspocket.physics").stream()
                        .filter(ApiTest::isPublic)
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> !member.getName().matches("equals|hashCode|toString|values|valueOf"))
                        .map(ApiTest::describe)
                        .sorted()
                        .toList();
        Path present = Files.writeString(Path.of("target/api.txt"), String.join("\n", actual) + "\n");
        assertEquals(
                Files.readAllLines(Path.of("src/test/resources/api.txt")), actual, "The present list is in " + present);
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ApiTest::isPublic).orElse(true);
    }

    private static String describe(JavaMember member) {
        String result = member instanceof JavaMethod method
                ? ": " + method.getReturnType().getName()
                : "";
        return (member.getFullName() + result).replaceAll("\\b[a-z][a-z0-9]*\\.(?=[a-zA-Z])", "");
    }
}
