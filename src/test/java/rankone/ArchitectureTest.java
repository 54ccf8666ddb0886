package rankone;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.WritableValue;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import rankone.app.state.WindowState;
import rankone.app.view.MainView;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Family;
import rankone.family.Families;
import rankone.problem.Problem;

/** The table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("rankone");

    /** What each package may use, besides whatever those use. A name that ends in * stands for those that start so. */
    private static final Map<String, List<String>> USES = """
            (root):
            linalg: (root)
            formula: linalg
            io.stream: linalg
            io.table: io.stream formula
            io.workbook: io.table
            io.matlab: io.stream
            io.octave: io.stream
            io.picture: io.stream
            io: io.*
            linalg.spectral: linalg
            linalg.sylvester: linalg.spectral
            problem: linalg.sylvester
            problem.*: problem
            greedy.*: problem.*
            greedy: problem.* greedy.*
            analysis: greedy
            elements: problem.plane formula
            verdict: analysis
            experiment: verdict formula io
            experiment.batch: experiment
            experiment.view: experiment.batch
            experiment.store: experiment.view
            experiment.offer: experiment.store
            experiment.remedy: experiment.offer
            experiment.report: experiment.store experiment.remedy
            lesson: experiment.offer
            plot: experiment.view
            figure: plot experiment.offer
            figure.convergence: figure
            figure.terms: figure.convergence
            figure.seeds: figure
            figure.batch: figure
            figure.algorithm: figure
            figure.catalogue: figure.terms figure.seeds figure.batch figure.algorithm
            family.*: elements figure.terms figure.seeds figure.batch
            family: family.*
            homework: lesson plot
            render: plot experiment.store
            render.file: render
            export: render.file figure.catalogue
            chart: render
            app.task: (root)
            app.state: export homework
            app.model: app.state app.task experiment.remedy
            app.view.controls: app.state app.task chart
            app.view.settings: app.view.controls
            app.view.plots: app.view.controls
            app.view.dialogs: app.view.controls
            app.view.teaching: app.view.dialogs
            app.view.authoring: app.view.controls
            app.view: app.view.*
            app.controller: app.view app.model experiment.report
            app: app.controller
            cli: app
            """.lines()
            .map(line -> line.split(":", -1))
            .flatMap(row -> packages(row[0])
                    .map(name -> Map.entry(
                            name,
                            Arrays.stream(row[1].strip().split(" "))
                                    .flatMap(ArchitectureTest::packages)
                                    .toList())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static Stream<String> packages(String name) {
        return CODE.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(known -> name.endsWith("*")
                        ? known.startsWith("rankone." + name.replace("*", ""))
                        : known.equals(name.equals("(root)") ? "rankone" : "rankone." + name));
    }

    private static Set<String> reach(String name, Set<String> found) {
        if (found.add(name)) {
            USES.get(name).forEach(used -> reach(used, found));
        }
        return found;
    }

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        assertThat(USES.keySet())
                .containsAll(CODE.stream().map(JavaClass::getPackageName).toList());
        List<String> upwards = new ArrayList<>();
        for (JavaClass type : CODE) {
            Set<String> allowed = reach(type.getPackageName(), new HashSet<>());
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                String used = use.getTargetClass().getPackageName();
                if (USES.containsKey(used)
                        && !allowed.contains(used)
                        && !use.getTargetClass().isEquivalentTo(Families.class)) {
                    upwards.add(use.getDescription());
                }
            }
        }
        assertThat(upwards)
                .as("Each layer must be understood and tested without those above it.")
                .isEmpty();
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
    void theModelNeedsNoToolkit() {
        noClasses()
                .that()
                .resideInAnyPackage("rankone.app.model", "rankone.app.state", "rankone.app.task")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx.application..", "javafx.animation..", "javafx.concurrent..", "javafx.scene..")
                .check(CODE);
    }

    @Test
    void aViewCannotReachTheModelOrTheController() {
        noClasses()
                .that()
                .resideInAPackage("rankone.app.view..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("rankone.app.model", "rankone.app.controller")
                .check(CODE);
    }

    @Test
    void whatAViewIsGivenHasNoPropertyThatCanBeSet() {
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage("rankone.app.state")
                .should()
                .haveRawReturnType(assignableTo(WritableValue.class))
                .check(CODE);
    }

    @Test
    void onlyTheMainViewIsGivenTheWholeState() {
        noClasses()
                .that()
                .resideInAPackage("rankone.app.view..")
                .and()
                .doNotBelongToAnyOf(MainView.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(WindowState.class)
                .check(CODE);
    }

    /** The loop picks its solvers by how a problem is held. Any other code asks the problem, or calls PlaneProblem.of. */
    @Test
    void onlyTheLoopAndAFamilyTestTheClassOfAProblem() {
        assertThat(CODE.stream()
                        .filter(type -> !type.getPackageName().matches("rankone\\.(problem|greedy|family)\\b.*"))
                        .flatMap(type -> type.getInstanceofChecks().stream()))
                .isNotEmpty()
                .noneMatch(check -> check.getRawType().isAssignableTo(Problem.class)
                        || check.getRawType().isAssignableTo(BuiltProblem.class)
                        || check.getRawType().isAssignableTo(Family.class));
    }

    @Test
    void thereAreNoCycles() {
        slices().matching("rankone.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), equivalentTo(Families.class))
                .check(CODE);
    }

    @Test
    void nothingButTheListOfFamiliesNamesAClassOfAFamily() {
        noClasses()
                .that()
                .resideOutsideOfPackage("rankone.family..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("rankone.family.*")
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(USES.keySet()).allMatch(name -> CODE.getPackage(name).isAnnotatedWith(NullMarked.class));
    }
}
