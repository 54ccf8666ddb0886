package rankone.app.view.plots;

import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import rankone.app.state.PlotState;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.Codec;
import rankone.experiment.view.Page;

/**
 * The buttons that choose among the pages of one tab. The further pages are in a menu until one is open, and a page
 * that has nothing to show is left out.
 */
final class PageSwitch extends HBox {
    private final Controls controls;
    private final PlotState plots;
    private final List<Page> pages;
    private final Segments<Page> segments;
    private final MenuButton more = Controls.styled(new MenuButton("More"), "flat");

    PageSwitch(Controls controls, PlotState plots, Page.Tab tab) {
        this.plots = plots;
        this.controls = controls;
        pages = tab.pages();
        getStyleClass().add("group");
        segments = new Segments<>(pages, Page::label, controls.actions()::open);
        more.setId("more-pages");
        more.setAccessibleText("More pages");
        more.setOnShowing(event -> more.getItems()
                .setAll(pages.stream()
                        .filter(page -> page.isFurther() && plots.offers(page))
                        .map(this::item)
                        .toList()));
        getChildren().addAll(segments, more);
    }

    private MenuItem item(Page page) {
        MenuItem item = Controls.item(
                page.label() + ":  " + page.about(), () -> controls.actions().open(page));
        item.setId("page-" + Codec.word(page));
        return item;
    }

    void show(Page open) {
        List<Page> offered = pages.stream()
                .filter(page -> page == open || plots.offers(page))
                .toList();
        boolean allFurther = offered.stream().allMatch(Page::isFurther);
        List<Page> shown = offered.stream()
                .filter(page -> allFurther || page == open || !page.isFurther())
                .toList();
        for (int k = 0; k < pages.size(); k++) {
            Controls.show(segments.getChildren().get(k), shown.contains(pages.get(k)));
        }
        segments.select(open);
        Controls.show(more, shown.size() < offered.size());
        Controls.show(this, offered.size() > 1);
    }
}
