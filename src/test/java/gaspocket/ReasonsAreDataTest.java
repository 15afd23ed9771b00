package gaspocket;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The program decides by the kinds and values of reasons. A sentence is made only to be shown, and is never read, compared or edited. */
@AnalyzeClasses(packages = "gaspocket", importOptions = ImportOption.DoNotIncludeTests.class)
class ReasonsAreDataTest {
    private static final Pattern TEXT_INSPECTION = Pattern.compile(
            "equals.*|compareTo.*|content.*|contains|startsWith|endsWith|replace|substring|(lastI|i)ndexOf|lines|chars|charAt");

    /** Those that name the controls. Whatever asks them for a sentence has one too. */
    private static final Set<String> WORDINGS = Set.of("WindowWording", "CommandWording");

    private static Stream<JavaCodeUnitAccess<?>> callsFrom(JavaClass type) {
        return type.getCodeUnitAccessesFromSelf().stream();
    }

    private static Stream<JavaCodeUnitAccess<?>> callsOutsideErrors(JavaClasses classes) {
        return classes.stream()
                .filter(type -> !type.getPackageName().equals("gaspocket.errors"))
                .flatMap(ReasonsAreDataTest::callsFrom);
    }

    private static boolean givesSentence(JavaAccess<?> call) {
        JavaClass owner = call.getTargetOwner();
        return (owner.isEquivalentTo(Reason.class) && call.getName().equals("sentence"))
                || (WORDINGS.contains(owner.getSimpleName()) && call.getName().matches("sentences?|report"))
                || (owner.getPackageName().equals("gaspocket.physics")
                        && call.getName().matches("warnings|remarks")
                        && !passesOn(call.getOriginOwner()));
    }

    /** The API's lists of sentences are only a way to their reasons. */
    private static boolean passesOn(JavaClass type) {
        return callsFrom(type)
                .anyMatch(call -> call.getName().equals("behind")
                        || call.getTargetOwner().getSimpleName().equals("MergedWarnings"));
    }

    private static boolean usesRegularExpression(JavaAccess<?> call) {
        return call.getTargetOwner().getPackageName().equals("java.util.regex")
                || (call.getTargetOwner().isEquivalentTo(String.class)
                        && call.getName().matches("matches|replaceAll|replaceFirst|split"));
    }

    private static boolean inspectsText(JavaAccess<?> call) {
        return usesRegularExpression(call)
                || (call.getTargetOwner().isEquivalentTo(String.class)
                        && TEXT_INSPECTION.matcher(call.getName()).matches());
    }

    private static void assertNone(Stream<? extends JavaAccess<?>> calls) {
        assertEquals(List.of(), calls.map(JavaAccess::getDescription).sorted().toList());
    }

    @ArchTest
    static void aMethodThatHasASentenceInspectsNoTextAndItsClassUsesNoRegularExpression(JavaClasses classes) {
        assertNone(callsOutsideErrors(classes)
                .filter(ReasonsAreDataTest::inspectsText)
                .filter(call -> callsFrom(call.getOriginOwner())
                        .filter(other ->
                                usesRegularExpression(call) || other.getOrigin().equals(call.getOrigin()))
                        .anyMatch(ReasonsAreDataTest::givesSentence)));
    }

    @ArchTest
    static void nothingBelowTheFiguresHasASentence(JavaClasses classes) {
        assertNone(callsOutsideErrors(classes)
                .filter(ReasonsAreDataTest::givesSentence)
                .filter(call -> !call.getOriginOwner().getPackageName().matches("gaspocket\\.(app|cli|io|figure)\\b.*"))
                .filter(call -> !call.getOrigin().getName().equals("toString")));
    }

    @ArchTest
    static void theMessageOfARefusalIsForTheApiAlone(JavaClasses classes) {
        assertNone(callsOutsideErrors(classes)
                .filter(call -> call.getName().matches("get(Localized)?Message|statement|apiAdvice"))
                .filter(call -> call.getTargetOwner().getPackageName().matches("gaspocket\\..*")));
    }

    /** Only a solver's table that cannot be read is refused in words, since that is a fault in a file. */
    @ArchTest
    static void theModelRefusesByKindAndNeverInWordsOfItsOwn(JavaClasses classes) {
        assertNone(callsOutsideErrors(classes)
                .filter(call -> call.getOriginOwner()
                        .getPackageName()
                        .matches(
                                "gaspocket\\.(solver|rules|fitting|physics|study\\.(result|sampling|advice|fit))\\b.*"))
                .filter(call -> !call.getOriginOwner().getSimpleName().equals("TableFile"))
                .filter(call -> (call.getTargetOwner().isAssignableTo(UserFacingException.class)
                                && call.getName().equals("<init>"))
                        || (call.getTargetOwner().isEquivalentTo(Reason.class)
                                && call.getName().equals("words"))));
    }

    /** That would print a reason as a record, and not as its sentence. */
    @ArchTest
    static final ArchRule NO_OBJECT_IS_PRINTED = noClasses()
            .should()
            .accessTargetWhere(DescribedPredicate.describe(
                    "PrintWriter.println(Object)",
                    call -> call.getTarget()
                            .getFullName()
                            .equals(PrintWriter.class.getName() + ".println(java.lang.Object)")));

    @ArchTest
    static void onlyTheCommandLineNamesItsFlags(JavaClasses classes) throws IOException {
        Pattern flag = Pattern.compile("\"[^\"\\n]*\\b(with|give|add|try) --(?!sun-)[a-z][^\"\\n]*\"");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/gaspocket"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(path -> !path.getParent().endsWith("cli"))
                    .toList()) {
                assertEquals(
                        List.of(),
                        flag.matcher(Files.readString(file))
                                .results()
                                .map(MatchResult::group)
                                .toList(),
                        file.toString());
            }
        }
    }
}
