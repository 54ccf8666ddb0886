package rankone.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;

/** The lessons that come with the program. Each is a saved workspace among the resources. */
public final class Lessons {
    /** In teaching order. */
    public static final List<String> NAMES = List.of(
            "plateau",
            "linear-growth",
            "svd",
            "missed-triplet",
            "round-off",
            "symmetric-seed",
            "late-oscillations",
            "poisson-misses-too",
            "saddle",
            "local-minimum",
            "rates",
            "advection",
            "no-fixed-point",
            "vortex",
            "gradient-field",
            "high-dimension",
            "picture");

    private Lessons() {}

    /** Its index in {@link #NAMES}, or −1 for no lesson or a teacher's own. */
    public static int place(@Nullable Lesson lesson) {
        return lesson == null ? -1 : NAMES.indexOf(lesson.name());
    }

    public static Workspace open(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("There is no lesson called " + InputException.quote(name) + ". The lessons are "
                            + String.join(", ", NAMES) + ".")
                    .about("lesson");
        }
        try (InputStream in = Objects.requireNonNull(Lessons.class.getResourceAsStream(name + ".json"))) {
            return WorkspaceReader.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
