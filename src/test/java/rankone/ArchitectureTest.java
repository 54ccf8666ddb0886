package rankone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("rankone");

    /** What each package may use, besides whatever those use. */
    private static final Map<String, List<String>> USES = Map.ofEntries(
            Map.entry("rankone", List.of()),
            Map.entry("rankone.linalg", List.of("rankone")),
            Map.entry("rankone.problem", List.of("rankone.linalg")),
            Map.entry("rankone.greedy", List.of("rankone.problem")),
            Map.entry("rankone.analysis", List.of("rankone.greedy")),
            Map.entry("rankone.io", List.of("rankone.linalg")),
            Map.entry("rankone.experiment", List.of("rankone.analysis", "rankone.io")),
            Map.entry("rankone.figure", List.of("rankone.experiment")),
            Map.entry("rankone.chart", List.of("rankone.figure")),
            Map.entry("rankone.app.model", List.of("rankone.figure")),
            Map.entry("rankone.app.view", List.of("rankone.app.model", "rankone.chart")),
            Map.entry("rankone.app.controller", List.of("rankone.app.view")),
            Map.entry("rankone.app", List.of("rankone.app.controller")),
            Map.entry("rankone.cli", List.of("rankone.app")));

    private static Stream<String> reach(String name) {
        return Stream.concat(Stream.of(name), USES.get(name).stream().flatMap(ArchitectureTest::reach));
    }

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        assertThat(CODE).allMatch(type -> USES.containsKey(type.getPackageName()));
        for (String name : USES.keySet()) {
            Set<String> forbidden = new HashSet<>(USES.keySet());
            reach(name).forEach(forbidden::remove);
            noClasses()
                    .that()
                    .resideInAPackage(name)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden.toArray(String[]::new))
                    .because("each layer must be understood and tested without those above it")
                    .check(CODE);
        }
    }

    @Test
    void onlyChartAndAppKnowJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("rankone.chart..", "rankone.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "io.fair_acc..")
                .because("the numerics must run without a toolkit")
                .check(CODE);
    }

    @Test
    void thereAreNoCycles() {
        slices().matching("rankone.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(USES.keySet()).allMatch(name -> CODE.getPackage(name).isAnnotatedWith(NullMarked.class));
    }
}
