package gaspocket;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import gaspocket.figure.paint.StillLayer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@AnalyzeClasses(packages = "gaspocket", importOptions = ImportOption.DoNotIncludeTests.class)
class LayersTest {
    @ArchTest
    static final ArchRule EACH_LAYER_USES_ONLY_THOSE_BELOW = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("app")
            .definedBy("gaspocket.app..")
            .layer("cli")
            .definedBy("gaspocket.cli..")
            .layer("io")
            .definedBy("gaspocket.io..")
            .layer("figure")
            .definedBy("gaspocket.figure..")
            .layer("study")
            .definedBy("gaspocket.study..")
            .layer("physics")
            .definedBy("gaspocket.physics..")
            .layer("fitting")
            .definedBy("gaspocket.fitting..")
            .layer("rules")
            .definedBy("gaspocket.rules..")
            .layer("sealed")
            .definedBy("gaspocket.sealed..")
            .layer("solver")
            .definedBy("gaspocket.solver..")
            .layer("numerics")
            .definedBy("gaspocket.numerics..")
            .whereLayer("app")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("cli")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("io")
            .mayOnlyBeAccessedByLayers("app", "cli")
            .whereLayer("figure")
            .mayOnlyBeAccessedByLayers("app", "cli", "io")
            .whereLayer("study")
            .mayOnlyBeAccessedByLayers("app", "cli", "io", "figure")
            .whereLayer("fitting")
            .mayOnlyBeAccessedByLayers("physics")
            .whereLayer("rules")
            .mayOnlyAccessLayers("sealed", "solver", "numerics")
            .whereLayer("sealed")
            .mayOnlyAccessLayers("numerics")
            .whereLayer("solver")
            .mayOnlyAccessLayers("numerics")
            .whereLayer("numerics")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule NO_CYCLES =
            slices().matching("gaspocket.(**)").should().beFreeOfCycles();

    /** Each library, and the packages that may use it, with those below them. */
    private static final Map<String, List<String>> LIBRARIES = Map.ofEntries(
            Map.entry("java", List.of("gaspocket")),
            Map.entry("javax", List.of("gaspocket.io", "gaspocket.app")),
            Map.entry("org.jspecify", List.of("gaspocket")),
            Map.entry("org.apache.commons.math3", List.of("gaspocket")),
            Map.entry("javafx", List.of("gaspocket.app")),
            Map.entry("org.controlsfx", List.of("gaspocket.app")),
            Map.entry("org.kordamp.ikonli", List.of("gaspocket.app")),
            Map.entry("atlantafx", List.of("gaspocket.app")),
            Map.entry("picocli", List.of("gaspocket.cli")),
            Map.entry("com.sun.jna", List.of("gaspocket.cli")),
            Map.entry("com.fasterxml.jackson", List.of("gaspocket.io.session", "gaspocket.io.table")),
            Map.entry("org.w3c.dom", List.of("gaspocket.io.session", "gaspocket.io.export")),
            Map.entry("org.apache.commons.csv", List.of("gaspocket.io.table")),
            Map.entry("org.apache.commons.compress", List.of("gaspocket.io.data.workbook")),
            Map.entry("com.fasterxml.aalto", List.of("gaspocket.io.data.workbook")),
            Map.entry("org.apache.batik", List.of("gaspocket.io.export")),
            Map.entry("org.apache.pdfbox", List.of("gaspocket.io.export")),
            Map.entry("de.rototor.pdfbox", List.of("gaspocket.io.export")),
            Map.entry("org.jcodec", List.of("gaspocket.io.export")));

    private static boolean mayUse(String user, String used) {
        return used.startsWith("gaspocket.")
                || LIBRARIES.entrySet().stream()
                        .filter(library -> used.startsWith(library.getKey() + "."))
                        .flatMap(library -> library.getValue().stream())
                        .anyMatch(allowed -> user.startsWith(allowed + "."));
    }

    @ArchTest
    static void eachLibraryIsUsedOnlyInItsPackages(JavaClasses classes) {
        List<String> strays = classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> !use.getTargetClass().getBaseComponentType().isPrimitive())
                .filter(use -> !mayUse(
                        use.getOriginClass().getName(),
                        use.getTargetClass().getBaseComponentType().getName()))
                .map(Dependency::getDescription)
                .toList();
        assertEquals(List.of(), strays);
    }

    /** An import that nothing uses leaves no trace in the class file, so the sources are read as well. */
    @ArchTest
    static void eachLibraryIsImportedOnlyInItsPackages(JavaClasses unused) throws IOException {
        Path root = Path.of("src/main/java");
        List<String> strays = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String user = root.relativize(file).toString().replace(File.separatorChar, '.');
                Pattern.compile("(?m)^import (?:static )?([\\w.]+)")
                        .matcher(Files.readString(file))
                        .results()
                        .filter(found -> !mayUse(user, found.group(1)))
                        .forEach(found -> strays.add(user + " imports " + found.group(1)));
            }
        }
        assertEquals(List.of(), strays);
    }

    @ArchTest
    static final ArchRule THE_SOLVER_NEEDS_ONLY_COMMONS_MATH = classes()
            .that()
            .resideInAnyPackage(
                    "gaspocket.physics",
                    "gaspocket.fitting",
                    "gaspocket.rules",
                    "gaspocket.sealed",
                    "gaspocket.solver..",
                    "gaspocket.numerics..",
                    "gaspocket.units",
                    "gaspocket.errors")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    "gaspocket.physics",
                    "gaspocket.fitting",
                    "gaspocket.rules",
                    "gaspocket.sealed",
                    "gaspocket.solver..",
                    "gaspocket.numerics..",
                    "gaspocket.units",
                    "gaspocket.errors",
                    "java.lang..",
                    "java.util..",
                    "java.math..",
                    "java.text..",
                    "java.io..",
                    "java.nio..",
                    "org.apache.commons.math3..",
                    "org.jspecify..");

    @ArchTest
    static final ArchRule ONLY_THE_API_SEES_THE_MACHINERY = noClasses()
            .that()
            .resideOutsideOfPackages("gaspocket.physics", "gaspocket.solver..")
            .should()
            .dependOnClassesThat()
            .haveNameMatching("gaspocket\\.solver\\.(?!streaming\\.)\\w+\\..*")
            .because("only the pictures of streaming need more than the API gives: its streamlines");

    @ArchTest
    static final ArchRule A_STILL_LAYER_IS_ITS_OWN_KEY =
            classes().that().implement(StillLayer.class).should().beRecords();
}
