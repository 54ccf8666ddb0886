package rankone.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Spelling;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;

/** The lessons that come with the program. Each is a saved workspace among the resources. */
public final class Lessons {
    /** The lessons of the primer, which come first and do not assume the paper. */
    private static final List<String> PRIMER = List.of("product", "one-step", "greedy-sum", "seed-matters");

    /** The names of all the lessons, in teaching order. */
    public static final List<String> NAMES = Stream.of(
                    PRIMER,
                    List.of("plateau", "linear-growth", "svd", "picture", "late-oscillations", "rates"),
                    List.of(
                            "missed-triplet",
                            "round-off",
                            "symmetric-seed",
                            "poisson-misses-too",
                            "saddle",
                            "local-minimum"),
                    List.of("advection", "no-fixed-point", "vortex", "gradient-field", "cost", "high-dimension"),
                    List.of("blocks", "dumbbell", "chain", "chain-fails"))
            .flatMap(List::stream)
            .toList();

    private Lessons() {}

    /** The index of a lesson in {@link #NAMES}, or −1 for no lesson or a teacher's own. */
    public static int place(@Nullable Lesson lesson) {
        return lesson == null ? -1 : NAMES.indexOf(lesson.name());
    }

    public static boolean isPrimer(@Nullable Lesson lesson) {
        return lesson != null && PRIMER.contains(lesson.name());
    }

    /** The picture of a built-in lesson's figure, drawn beforehand so that the gallery need not wait for the runs. */
    public static Optional<URL> picture(Lesson lesson, boolean dark) {
        return Optional.ofNullable(
                place(lesson) < 0
                        ? null
                        : Lessons.class.getResource("pictures/" + lesson.name() + (dark ? "-dark" : "") + ".png"));
    }

    public static Workspace open(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("There is no lesson called " + InputException.quote(name) + "."
                            + Spelling.hint(name, NAMES) + " The lessons are " + String.join(", ", NAMES) + ".")
                    .about("lesson");
        }
        try (InputStream in = Objects.requireNonNull(Lessons.class.getResourceAsStream(name + ".json"))) {
            return WorkspaceReader.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
