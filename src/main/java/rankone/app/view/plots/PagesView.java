package rankone.app.view.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.Codec;
import rankone.experiment.view.Page;

/** The tabs, the open page's own controls, and its figures. */
public final class PagesView extends VBox {
    private final Controls controls;
    private final Segments<Page.Tab> tabs;
    private final Map<Page.Tab, PageSwitch> switches = new EnumMap<>(Page.Tab.class);
    private final Map<Page, List<Node>> tools = new EnumMap<>(Page.class);
    private final SeedBar seedBar;
    private final FlowPane bar = Controls.styled(new FlowPane(), "page-bar");

    public PagesView(Controls controls, Cards cards) {
        this.controls = controls;

        tabs = new Segments<>(
                List.of(Page.Tab.values()),
                tab -> tab.name().charAt(0) + Codec.word(tab).substring(1),
                tab -> controls.actions().open(controls.model().plots().pageOf(tab)));
        tabs.getStyleClass().setAll("tabs");
        tabs.getChildren().forEach(tab -> tab.setId(tab.getId().replace("segment", "tab")));
        VBox.setVgrow(cards, Priority.ALWAYS);
        cards.setMinSize(0, 0);
        cards.setPrefSize(0, 0);
        setMinSize(0, 0);
        seedBar = new SeedBar(controls);
        getChildren().addAll(tabs, seedBar, bar, cards);
        Controls.watch(
                this::update,
                controls.model().plots().page(),
                controls.model()
                        .runner()
                        .result()
                        .map(result -> Arrays.stream(Page.values())
                                .filter(controls.model().plots()::offers)
                                .toList()),
                controls.model()
                        .workspaceProperty()
                        .map(workspace -> controls.model().plots().isEnlarged()));
    }

    private void update() {
        Page page = controls.model().plots().page().get();
        tabs.select(page.tab());
        Controls.show(seedBar, page == Page.OVERVIEW);
        List<Node> nodes = new ArrayList<>();
        if (page.tab().pages().size() > 1) {
            PageSwitch pages = switches.computeIfAbsent(page.tab(), tab -> new PageSwitch(controls, tab));
            pages.show(page);
            nodes.add(pages);
        }
        if (controls.model().plots().offers(page)) {
            nodes.addAll(tools.computeIfAbsent(page, new PageTools(controls)::of));
        }
        if (controls.model().plots().isEnlarged()) {
            Button back = Controls.textButton(
                    "Show all plots", () -> controls.actions().perform(Command.ENLARGE), "flat", "accent");
            back.setGraphic(new FontIcon(Feather.GRID));
            back.setId("show-all");
            nodes.add(back);
        }
        bar.getChildren().setAll(nodes);
        Controls.show(bar, !nodes.isEmpty());
    }
}
