package rankone.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Lazy;
import rankone.Spelling;
import rankone.experiment.store.Course;
import rankone.experiment.store.Goal;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Requirements;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;

/** The lessons that come with the program. Each is a saved workspace among the resources. */
public final class Lessons {
    /** The lessons of the primer, which come first and do not assume the paper. */
    private static final List<String> PRIMER = List.of(
            "plate",
            "product",
            "one-step",
            "greedy-sum",
            "seed-matters",
            "zero-rescued",
            "two-plateaus",
            "flow",
            "recap");

    /** The names of all the lessons, in teaching order. */
    public static final List<String> NAMES = Stream.of(
                    PRIMER,
                    List.of("hot-side", "shape-and-history", "every-conductivity"),
                    List.of("plateau", "linear-growth", "svd", "picture", "late-oscillations", "rates", "how-good"),
                    List.of(
                            "missed-triplet",
                            "round-off",
                            "symmetric-seed",
                            "poisson-misses-too",
                            "saddle",
                            "local-minimum",
                            "leaning-seed"),
                    List.of(
                            "advection",
                            "no-fixed-point",
                            "vortex",
                            "miss-in-a-flow",
                            "gradient-field",
                            "cost",
                            "high-dimension"),
                    List.of("blocks", "dumbbell", "chain", "chain-fails"),
                    List.of(
                            "miss-second",
                            "false-plateau",
                            "shallow-valley",
                            "late-first",
                            "miss-without-zero",
                            "weakest-flow",
                            "least-work"))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Workspace> READ = new ConcurrentHashMap<>();
    private static final Lazy<List<Course>> CHAPTERS = new Lazy<>(Lessons::readChapters);

    private Lessons() {}

    /** The chapters, each as a course. */
    static List<Course> chapters() {
        return CHAPTERS.get();
    }

    private static List<Course> readChapters() {
        return NAMES.stream()
                .map(Lessons::open)
                .collect(Collectors.groupingBy(
                        each -> each.requireLesson().chapter(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(chapter -> new Course(chapter.getKey(), chapter.getValue()))
                .toList();
    }

    /**
     * Whether a lesson is a built-in one, perhaps in the words of an earlier release. A lecturer's may have the same
     * name, but not the same chapter and goal too.
     */
    static boolean isBuiltIn(Lesson lesson) {
        if (!NAMES.contains(lesson.name())) {
            return false;
        }
        Lesson own = open(lesson.name()).requireLesson();
        // The first release had no chapters.
        return List.of(own.chapter(), "").contains(lesson.chapter())
                && conditions(own).equals(conditions(lesson));
    }

    private static Optional<Requirements> conditions(Lesson lesson) {
        return Optional.ofNullable(lesson.goal()).map(Goal::require);
    }

    public static boolean isPrimer(@Nullable Lesson lesson) {
        return lesson != null && PRIMER.contains(lesson.name()) && isBuiltIn(lesson);
    }

    /** The picture of a built-in lesson's figure, drawn beforehand so that the gallery need not wait for the runs. */
    public static Optional<URL> picture(Lesson lesson, boolean dark) {
        return Optional.ofNullable(
                !isBuiltIn(lesson)
                        ? null
                        : Lessons.class.getResource("pictures/" + lesson.name() + (dark ? "-dark" : "") + ".png"));
    }

    public static Workspace open(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("There is no lesson called " + InputException.quote(name) + "."
                            + Spelling.hint(name, NAMES) + " The lessons are " + String.join(", ", NAMES) + ".")
                    .about("lesson");
        }
        return READ.computeIfAbsent(name, Lessons::read);
    }

    private static Workspace read(String name) {
        try (InputStream in = Objects.requireNonNull(Lessons.class.getResourceAsStream(name + ".json"))) {
            return WorkspaceReader.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
