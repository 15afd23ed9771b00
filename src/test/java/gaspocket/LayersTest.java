package gaspocket;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import gaspocket.figure.paint.StillLayer;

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
            .whereLayer("solver")
            .mayOnlyAccessLayers("numerics")
            .whereLayer("numerics")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule NO_CYCLES =
            slices().matching("gaspocket.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule ONLY_THE_WINDOW_SEES_JAVAFX = noClasses()
            .that()
            .resideOutsideOfPackage("gaspocket.app..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("javafx..", "org.controlsfx..");

    @ArchTest
    static final ArchRule THE_SOLVER_NEEDS_ONLY_COMMONS_MATH = classes()
            .that()
            .resideInAnyPackage(
                    "gaspocket.physics",
                    "gaspocket.solver..",
                    "gaspocket.numerics..",
                    "gaspocket.units",
                    "gaspocket.errors")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    "gaspocket.physics",
                    "gaspocket.solver..",
                    "gaspocket.numerics..",
                    "gaspocket.units",
                    "gaspocket.errors",
                    "java.lang..",
                    "java.util..",
                    "java.math..",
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
