package rankone.app.view;

import java.util.Map;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import rankone.Lazy;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Preferences;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.FileDrop;
import rankone.app.view.dialogs.Sheets;
import rankone.app.view.plots.Cards;
import rankone.app.view.plots.PagesView;
import rankone.app.view.plots.PinBar;
import rankone.app.view.plots.TimelineBar;
import rankone.app.view.settings.SettingsPanel;
import rankone.app.view.teaching.LessonPanel;
import rankone.chart.Styles;
import rankone.figure.FigureKind;
import rankone.plot.Figure;
import rankone.render.Theme;

/** The whole window. */
public final class MainView extends StackPane {
    private static final double FONT = 13;
    private static final double WIDTH_FOR_BOTH_PANELS = 1100;

    private final ExplorerModel model;
    private final Controls controls;
    private final Cards cards;
    private final Sheets sheets = new Sheets();

    public MainView(ExplorerModel model, Actions actions) {
        this.model = model;
        controls = new Controls(model, actions);
        cards = new Cards(controls);
        PagesView pages = new PagesView(controls, cards);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VBox centre = new VBox(pages, new PinBar(controls), new TimelineBar(controls));
        centre.setMinSize(0, 0);
        SettingsPanel settings = new SettingsPanel(controls);
        // A lesson and its plot come before the settings.
        Controls.watch(
                () -> Controls.show(
                        settings,
                        model.workspace().lesson() == null
                                || getWidth() == 0
                                || getWidth()
                                        >= WIDTH_FOR_BOTH_PANELS
                                                * model.preferences().get().zoom()),
                widthProperty(),
                model.workspaceProperty(),
                model.preferences());
        BorderPane work = new BorderPane(
                centre, new TopBar(controls), new LessonPanel(controls), new StatusBar(controls), settings);
        work.setMinSize(0, 0);
        getChildren().addAll(work, sheets, new NoticeView(controls));
        Lazy<PresentationView> presentation = new Lazy<>(() -> new PresentationView(controls));
        model.presenting().addListener((property, old, presenting) -> {
            work.setVisible(!presenting);
            if (presenting) {
                getChildren().add(1, presentation.get());
            } else {
                getChildren().remove(presentation.get());
            }
        });
        FileDrop.accept(this, actions::open);
    }

    private static Theme theme(Preferences preferences) {
        return preferences.dark() ? Theme.DARK : Theme.LIGHT;
    }

    /** Gives all controls the look of the preferred theme. */
    public static void styleControls(Preferences preferences) {
        String sheet = Styles.ofControls(theme(preferences));
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    /** Styles the scene, and listens to its keys. */
    public void install(Scene scene) {
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainView.class.getResource("window.css"))
                        .toExternalForm());
        Controls.watch(
                () -> {
                    styleControls(model.preferences().get());
                    Styles.apply(theme(model.preferences().get()), scene);
                },
                model.preferences().map(Preferences::dark));
        styleProperty()
                .bind(model.preferences().map(preferences -> "-fx-font-size: " + FONT * preferences.zoom() + "px;"));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, new Keys(controls, sheets));
        requestFocus();
    }

    /** The figures of the open page as they are now, the main one first. */
    public Map<FigureKind, Figure> figuresOnScreen() {
        return cards.figures();
    }

    /** Where dialogs are shown. */
    public Sheets sheets() {
        return sheets;
    }
}
