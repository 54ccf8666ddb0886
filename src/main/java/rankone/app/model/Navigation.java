package rankone.app.model;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import rankone.experiment.Result;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Pages;

/** Keeps track of the page that is open, and of the last page of each tab. */
public final class Navigation {
    private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>(Page.OVERVIEW);

    private final ReadOnlyObjectWrapper<Set<FigureKind>> tables = new ReadOnlyObjectWrapper<>(Set.of());
    private final Map<Page.Tab, Page> lastOfTab = new EnumMap<>(Page.Tab.class);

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

    void open(Page next) {
        lastOfTab.put(next.tab(), next);
        page.set(next);
    }

    /** The page that was last open in a tab. */
    public Page lastOf(Page.Tab tab) {
        return lastOfTab.getOrDefault(tab, tab.pages().get(0));
    }

    /** Turns to the page of a new view, unless it names none and the open one shows its figure. */
    void follow(View view, FigureKind figure, Optional<Result> result) {
        if (!view.get(ViewSettings.PAGE).isEmpty()
                || !Pages.figures(page.get(), result.orElse(null)).contains(figure)) {
            open(Pages.of(view, figure));
        }
    }
}
