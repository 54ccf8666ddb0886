package rankone.app.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import rankone.experiment.Result;
import rankone.figure.FigureKind;

/** Which page is open. */
public final class Navigation {
    private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>(Page.PROGRESS);

    private final Map<Page.Tab, Page> lastOfTab = new EnumMap<>(Page.Tab.class);

    public ReadOnlyObjectProperty<Page> page() {
        return page.getReadOnlyProperty();
    }

    public void open(Page next) {
        lastOfTab.put(next.tab(), next);
        page.set(next);
    }

    /** The page that was last open in a tab. */
    public Page lastOf(Page.Tab tab) {
        return lastOfTab.getOrDefault(tab, tab.pages().get(0));
    }

    /** Turns to a figure's page, unless the open one shows it. */
    void follow(FigureKind figure, Optional<Result> result) {
        if (!page.get().figures(result.orElse(null)).contains(figure)) {
            open(Page.of(figure));
        }
    }

    /** Turns to a figure's own page. */
    public void goHome(FigureKind figure) {
        open(Page.of(figure));
    }
}
