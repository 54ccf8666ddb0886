package rankone.app.model;

import java.util.HashMap;
import java.util.Map;
import rankone.experiment.ProblemKind;
import rankone.experiment.store.Workspace;
import rankone.lesson.Openings;

/**
 * The workspace that is open, and the one that each problem had when the user last left it. Undo and the state folder
 * hold both.
 *
 * @param kept never holds a lesson, so that a lesson does not take the place of the user's own experiment
 */
public record Workspaces(Workspace open, Map<ProblemKind, Workspace> kept) {
    public Workspaces {
        kept = Map.copyOf(kept);
    }

    /** With another workspace open. The one that was open is kept, unless the new one goes on from it. */
    Workspaces opening(Workspace next) {
        ProblemKind kind = open.experiment().kind();
        boolean left = kind != next.experiment().kind() || next.lesson() != null;
        if (!left || open.lesson() != null) {
            return new Workspaces(next, kept);
        }
        Map<ProblemKind, Workspace> more = new HashMap<>(kept);
        more.put(kind, open);
        return new Workspaces(next, more);
    }

    /** A problem as the user left it, or else its opening example. */
    public Workspace lastOf(ProblemKind kind) {
        return kept.containsKey(kind) ? kept.get(kind) : Openings.of(kind);
    }
}
