package rankone.app.view.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.PlotState;
import rankone.app.state.Preferences;
import rankone.app.state.PresentationState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.experiment.Codec;
import rankone.experiment.Result;
import rankone.experiment.offer.Offer;
import rankone.experiment.view.Page;

/** The tabs, the open page's own controls, and its figures. */
public final class PagesView extends VBox {
    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final PlotState plots;
    private final Segments<Page.Tab> tabs;
    private final Map<Page.Tab, PageSwitch> switches = new EnumMap<>(Page.Tab.class);
    private final Map<Page, List<Node>> tools = new EnumMap<>(Page.class);
    private final SeedBar seedBar;
    private final FlowPane bar = Controls.styled(new FlowPane(), "page-bar");

    public PagesView(
            Controls controls,
            WorkspaceState state,
            RunState run,
            PlotState plots,
            PresentationState presentation,
            ReadOnlyObjectProperty<Preferences> preferences,
            ObservableValue<Boolean> settingsShown,
            Cards cards) {
        this.state = state;
        this.run = run;
        this.plots = plots;
        this.controls = controls;

        tabs = new Segments<>(
                List.of(Page.Tab.values()),
                tab -> tab.name().charAt(0) + Codec.word(tab).substring(1),
                tab -> controls.actions().open(plots.pageOf(tab)));
        tabs.getStyleClass().setAll("tabs");
        tabs.getChildren().forEach(tab -> tab.setId(tab.getId().replace("segment", "tab")));
        VBox.setVgrow(cards, Priority.ALWAYS);
        cards.setMinSize(0, 0);
        cards.setPrefSize(0, 0);
        setMinSize(0, 0);
        seedBar = new SeedBar(controls, state, run, plots, preferences);
        // A slide has no toolbars. The page's own tools come back with the settings.
        VBox deskOnly = new VBox(tabs, seedBar);
        VBox pageTools = new VBox(bar);
        getChildren().addAll(deskOnly, pageTools, cards);
        Controls.watch(
                () -> {
                    Controls.show(deskOnly, !presentation.on().get());
                    Controls.show(pageTools, !presentation.on().get() || settingsShown.getValue());
                },
                presentation.on(),
                settingsShown);
        Controls.watch(
                this::update,
                plots.page(),
                run.result().map(result -> result.map(PagesView::hints)),
                run.result()
                        .map(result -> Arrays.stream(Page.values())
                                .filter(plots::offers)
                                .toList()),
                state.workspaceProperty().map(workspace -> plots.isEnlarged()));
    }

    private static List<Optional<String>> hints(Result result) {
        return Arrays.stream(Page.values())
                .map(page -> Offer.of(result.experiment()).hint(page, result))
                .toList();
    }

    private Optional<String> hint(Result result) {
        return Offer.of(result.experiment()).hint(plots.page().get(), result);
    }

    private void update() {
        Page page = plots.page().get();
        tabs.select(page.tab());
        Controls.show(seedBar, page == Page.OVERVIEW);
        List<Node> nodes = new ArrayList<>();
        if (page.tab().pages().size() > 1) {
            PageSwitch pages = switches.computeIfAbsent(page.tab(), tab -> new PageSwitch(controls, plots, tab));
            pages.show(page);
            nodes.add(pages);
        }
        if (plots.offers(page)) {
            nodes.addAll(tools.computeIfAbsent(page, new PageTools(controls, state, run, plots)::of));
        }
        run.lastResult().flatMap(this::hint).ifPresent(text -> nodes.add(Controls.styled(new Label(text), "hint")));
        if (plots.isEnlarged()) {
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
