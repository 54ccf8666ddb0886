package rankone.app.model;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import rankone.experiment.Result;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Pages;
import rankone.figure.seeds.SeedFigures;

/** Keeps track of the page that is open, and of the last page of each tab. */
public final class Navigation {
    private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>(Page.OVERVIEW);

    private final ReadOnlyObjectWrapper<Set<FigureKind>> tables = new ReadOnlyObjectWrapper<>(Set.of());
    private final Map<Page.Tab, Page> lastOfTab = new EnumMap<>(Page.Tab.class);

    /** Whether the Overview shows the seed as a curve, in place of its bars. */
    private boolean seedAsCurve;

    /** The figures that are shown as tables of their numbers. */
    public ReadOnlyObjectProperty<Set<FigureKind>> tables() {
        return tables.getReadOnlyProperty();
    }

    public void toggleTable(FigureKind kind) {
        Set<FigureKind> next = new HashSet<>(tables.get());
        if (!next.remove(kind)) {
            next.add(kind);
        }
        tables.set(next);
    }

    public ReadOnlyObjectProperty<Page> page() {
        return page.getReadOnlyProperty();
    }

    private void open(Page next) {
        lastOfTab.put(next.tab(), next);
        page.set(next);
    }

    /** The page that was last open in a tab, or else its first, of those that have something to show for a result. */
    Page lastOf(Page.Tab tab, @Nullable Result result) {
        return Stream.concat(Stream.ofNullable(lastOfTab.get(tab)), tab.pages().stream())
                .filter(each -> Pages.isOffered(each, result))
                .findFirst()
                .orElse(tab.pages().get(0));
    }

    /** Turns to the page of a new view, unless it names none and the open one shows its figure. */
    void follow(View view, FigureKind figure, Optional<Result> result) {
        if (!view.get(ViewSettings.PAGE).isEmpty() || !Pages.shows(page.get(), result.orElse(null), figure)) {
            open(Pages.of(view, figure));
        }
        if (figure.equals(SeedFigures.SEED) || figure.equals(SeedFigures.SEED_CURVE)) {
            seedAsCurve = figure.equals(SeedFigures.SEED_CURVE);
        }
    }

    /** Turns to the page of a workspace that has been opened. A seed in time starts as a curve. Earlier releases had a page for the seed's curve. */
    void open(Workspace workspace, FigureKind figure) {
        View view = workspace.view();
        seedAsCurve = figure.equals(SeedFigures.SEED_CURVE)
                || (workspace.experiment().family().hasSeedInTime() && !figure.equals(SeedFigures.SEED))
                || view.get(ViewSettings.PAGE).equals("curve");
        open(Pages.of(view, figure));
    }

    /** The figures of the open page. */
    List<FigureKind> figures(@Nullable Result result) {
        return Pages.figures(page.get(), result).stream()
                .map(kind -> seedAsCurve && kind.equals(SeedFigures.SEED) ? SeedFigures.SEED_CURVE : kind)
                .toList();
    }
}
