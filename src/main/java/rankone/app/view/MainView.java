package rankone.app.view;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import rankone.Lazy;
import rankone.app.state.Preferences;
import rankone.app.state.WindowState;
import rankone.app.view.authoring.CourseEditor;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.FileDrop;
import rankone.app.view.dialogs.Dialogs;
import rankone.app.view.plots.Cards;
import rankone.app.view.plots.PagesView;
import rankone.app.view.plots.PinBar;
import rankone.app.view.plots.TimeBar;
import rankone.app.view.plots.TimelineBar;
import rankone.app.view.settings.PresentationBar;
import rankone.app.view.settings.SettingsPanel;
import rankone.app.view.teaching.LessonPanel;
import rankone.app.view.teaching.SlideHeading;
import rankone.app.view.teaching.SlidePanel;
import rankone.chart.Styles;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Slides;
import rankone.render.Theme;

/** The whole window. */
public final class MainView extends StackPane {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final double FONT = 13;

    /** The least height and the least width of a slide, in em. */
    private static final double SLIDE_HEIGHT = 32;

    private static final double SLIDE_WIDTH = 42;

    /** A slide is narrow if its width is under this many heights. */
    private static final double NARROW = 1.59;

    private static final double WIDTH_FOR_BOTH_PANELS = 1100;

    private final WindowState model;
    private final Controls controls;
    private final Cards cards;
    private final BooleanProperty crowded = new SimpleBooleanProperty();
    private final Dialogs dialogs = new Dialogs();
    private final FocusRegions regions;

    public MainView(WindowState model, Actions actions) {
        this.model = model;
        controls = new Controls(actions);
        cards = new Cards(controls, model, model.runner(), model.plots(), model.presentation(), model.preferences());
        PagesView pages = new PagesView(
                controls,
                model,
                model.runner(),
                model.plots(),
                model.presentation(),
                model.preferences(),
                model.settingsShown(),
                cards);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VBox underPlots = new VBox(
                new PinBar(controls, model),
                new TimeBar(controls, model, model.plots()),
                new TimelineBar(controls, model, model.runner(), model.plots(), model.presentation()));
        VBox centre = new VBox(pages, underPlots);
        centre.setMinSize(0, 0);
        SettingsPanel settings = new SettingsPanel(controls, model, model.runner(), model.plots());
        TopBar top = new TopBar(
                controls, model.runner(), model.preferences(), model.settingsShown(), dialogs.visibleProperty());
        LessonPanel lesson =
                new LessonPanel(controls, model, model.runner(), model.plots(), model.lessons(), model.presentation());

        VerdictView verdict = new VerdictView(
                controls, model, model.runner(), model.remedy(), model.plots(), model.lessons(), model.presentation());
        BorderPane foot = new BorderPane(new StatusBar(controls, model.runner(), model.jobs(), model.plots(), verdict));
        BorderPane work = new BorderPane(centre, top, null, foot, settings);
        Lazy<Node> heading = new Lazy<>(() -> new SlideHeading(model));
        Lazy<Node> sliders =
                new Lazy<>(() -> new PresentationBar(controls, model, model.runner(), model.presentation()));
        Lazy<SlidePanel> slide = new Lazy<>(
                () -> new SlidePanel(controls, model, model.runner(), model.lessons(), model.presentation()));
        work.setMinSize(0, 0);
        Controls.watch(
                () -> {
                    boolean presenting = model.presentation().on().get();
                    pseudoClassStateChanged(PRESENTING, presenting);
                    work.setTop(presenting ? heading.get() : top);
                    foot.setBottom(presenting ? sliders.get() : null);
                },
                model.presentation().on());
        Controls.watch(
                () -> placeWords(work, foot, lesson, slide),
                model.presentation().on(),
                model.settingsShown(),
                widthProperty(),
                heightProperty(),
                model.plots().input(),
                model.workspaceProperty());

        Lazy<CourseEditor> editor = new Lazy<>(
                () -> new CourseEditor(controls, model, model.runner(), model.lessons(), settings, cards::parts));
        Controls.watch(
                () -> {
                    boolean editing = model.lessons().isEditing()
                            && !model.presentation().on().get();

                    work.setLeft(null);
                    if (editing || editor.isReady()) {
                        editor.get().holdSettings(editing);
                    }
                    work.setLeft(editing ? editor.get() : model.settingsShown().get() ? settings : null);
                },
                model.presentation().on(),
                model.settingsShown(),
                model.lessons().draft().map(Optional::isPresent));

        Controls.watch(
                () -> crowded.set(model.workspace().lesson() != null
                        && getWidth() > 0
                        && getWidth()
                                < WIDTH_FOR_BOTH_PANELS
                                        * model.preferences().get().zoom()),
                widthProperty(),
                model.workspaceProperty(),
                model.preferences());
        crowded.addListener((property, old, narrow) -> actions.crowded(narrow));
        // A control that leaves the slide would hand the focus to a plot, which would then take the arrow keys.
        Controls.watch(
                () -> {
                    if (model.presentation().on().get()) {
                        requestFocus();
                    }
                },
                model.presentation().on(),
                model.presentation().slide(),
                model.plots().page(),
                model.workspaceProperty().map(workspace -> Optional.ofNullable(workspace.lesson())));

        NoticeView notice = new NoticeView(controls, model.notice());
        getChildren().addAll(work, settings.callout(), dialogs, notice);
        regions = new FocusRegions(() -> Arrays.asList(
                work.getRight(), pages, cards, underPlots, work.getBottom(), notice, work.getTop(), work.getLeft()));
        FileDrop.accept(this, actions::open);
    }

    /**
     * Puts the lesson's words beside the plots. On a narrow slide they go under the plots, if there are several. A slide
     * has no room for the settings too, so those take the place of the words.
     */
    private void placeWords(BorderPane work, BorderPane foot, Node lesson, Lazy<SlidePanel> slide) {
        boolean presenting = model.presentation().on().get();
        SlidePanel words = presenting && !model.settingsShown().get() ? slide.get() : null;
        boolean under = words != null && getWidth() < NARROW * getHeight() && hasSeveralPlots();
        if (words != null) {
            words.setUnderPlots(under);
        }
        foot.setTop(under ? words : null);
        work.setRight(!presenting ? lesson : under ? null : words);
    }

    private boolean hasSeveralPlots() {
        FigureKind figure = model.plots().figureOnPage();
        return Slides.isWide(figure)
                || (!model.plots().isEnlarged()
                        && Slides.with(figure, model.plots().figures()).size() > 1);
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

    /** Styles the scene, becomes its root, and listens to its keys. */
    public void install(Scene scene) {
        scene.getStylesheets().addAll(Styles.sheets());
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainView.class.getResource("window.css"))
                        .toExternalForm());
        Controls.watch(
                () -> {
                    styleControls(model.preferences().get());
                    Styles.apply(theme(model.preferences().get()), this);
                    // The window has this colour until its first frame.
                    scene.setFill(model.preferences().get().dark() ? Color.BLACK : Color.WHITE);
                    // A menu that opened before the next frame would find no colours, and keep none.
                    if (scene.getWindow() != null) {
                        applyCss();
                    }
                },
                model.preferences().map(Preferences::dark));
        Controls.watch(
                this::setType,
                model.preferences(),
                model.presentation().on(),
                heightProperty(),
                widthProperty(),
                model.plots().input(),
                model.workspaceProperty());
        // This comes after the style sheets, or each control would look up its styles twice.
        scene.setRoot(this);
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED, new Keys(controls, model.plots(), model.presentation(), dialogs, regions));
        requestFocus();
    }

    /** Makes the window fill the screen while it is presented. */
    public void followPresentation(Stage stage) {
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        model.presentation().on().addListener((property, old, presenting) -> stage.setFullScreen(presenting));
        stage.fullScreenProperty().addListener((property, old, full) -> {
            // Some systems have a button of their own that leaves the full screen.
            if (!full && model.presentation().on().get()) {
                controls.actions().perform(Command.PRESENT);
            }
        });
    }

    /** Sets the size of the type. It is given in pixels, since JavaFX does not compound nested sizes in em. */
    private void setType() {
        double presented = Math.rint(Math.max(FONT, Math.min(getHeight() / SLIDE_HEIGHT, getWidth() / SLIDE_WIDTH)));
        double size = (model.presentation().on().get() ? presented : FONT)
                * model.preferences().get().zoom();
        // Plots that share a slide have somewhat smaller type, or their axes would leave no room for their curves.
        double share = !model.presentation().on().get() || !hasSeveralPlots()
                ? 1
                : Slides.isWide(model.plots().figureOnPage()) ? 0.7 : 0.85;
        cards.setEm(share * size);
        cards.setStyle(share == 1 ? "" : "-fx-font-size: " + Math.rint(share * size) + "px;");
        setStyle("-fx-font-size: " + size + "px;");
    }

    /** Where dialogs are shown. */
    public Dialogs dialogs() {
        return dialogs;
    }

    public Cards cards() {
        return cards;
    }
}
