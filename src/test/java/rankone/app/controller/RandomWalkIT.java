package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Workspaces;
import rankone.app.state.Notice;
import rankone.app.state.RunState;
import rankone.app.task.ManualScheduler;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.SeedChoice;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.figure.catalogue.Pages;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;
import rankone.plot.FigureTable;

/** Thousands of actions in a seeded order, on the models alone. Many are made while a run is still on its way. */
class RandomWalkIT {
    /** Fewer than the history holds, so that all of them can be undone. */
    private static final int ACTIONS = 400;

    /** The share of actions after which the background work is allowed to finish. */
    private static final double SETTLING = 0.2;

    private static final Change FEW_RUNS = Change.of(ViewSettings.SEEDS, 2).and(ViewSettings.REPEATS, 1);

    /** These figures take thousands of steps, or time whole runs. FiguresIT draws them. */
    private static final List<FigureKind> SLOW = Stream.of("seed-map", "miss-map", "cost", "viscosity")
            .map(Figures::named)
            .toList();

    private final ManualScheduler scheduler = new ManualScheduler();
    private final ExplorerModel model = new ExplorerModel(scheduler);
    private final WorkspaceEditor editor = new WorkspaceEditor(model);
    private final List<Workspace> lessons =
            Lessons.NAMES.stream().map(Lessons::open).toList();
    private final Random random = new Random();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void whatIsShownBelongsToTheSettingsAndUndoGivesTheStart(long seed) {
        random.setSeed(seed);
        editor.show(Openings.first());
        settleAndCheck();
        Workspaces start = model.workspaces();
        for (int k = 0; k < ACTIONS; k++) {
            act();
            if (random.nextDouble() < SETTLING) {
                keepTheRunsShort();
                settleAndCheck();
            }
        }
        while (model.history().canUndo().get()) {
            editor.undo();
        }
        settleAndCheck();
        // Undo does not cover the page that is open.
        assertThat(model.workspace().with(start.open().view())).isEqualTo(start.open());
        assertThat(model.workspaces().kept()).isEqualTo(start.kept());
    }

    private void act() {
        switch (random.nextInt(14)) {
            case 0, 1 -> editor.choose(any(List.of(ProblemKind.values())));
            case 2, 3, 4 -> editor.change(any(OneClickIT.clicks(model.experiment())));
            case 5 -> editor.open(any(lessons).with(FEW_RUNS));
            case 6 -> attempt();
            case 7 -> pinOrRecall();
            case 8 -> turnThePage();
            case 9 -> dragTheSeed();
            case 10 -> editor.undo();
            case 11 -> editor.redo();
            case 12 -> editor.reset();
            default -> editor.type(Settings.RHS, any(List.of("sin(x", "1", "[1 2; 3 4]")));
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void attempt() {
        Lesson lesson = model.workspace().lesson();
        if (lesson != null && !lesson.attempts().isEmpty()) {
            editor.open(model.lessons()
                    .written()
                    .orElseThrow()
                    .after(any(lesson.attempts()))
                    .with(FEW_RUNS));
        }
    }

    private void pinOrRecall() {
        List<Experiment> pins = model.workspace().pins();
        if (pins.isEmpty() || random.nextBoolean()) {
            editor.pin();
        } else {
            editor.commit(model.workspace().with(any(pins)), null);
        }
    }

    private void turnThePage() {
        Page page = any(List.of(Page.values()));
        editor.pages().turnTo(page, any(Pages.figures(page, model.result().orElse(null))));
        editor.pages().changeView(Change.of(ViewSettings.TERM, random.nextInt(5)));
    }

    private void dragTheSeed() {
        editor.dragging(true);
        for (int move = 0; move < 3; move++) {
            editor.change(new SeedChoice.Components(new double[] {random.nextInt(3) / 2.0, 1}).alone());
        }
        editor.dragging(false);
    }

    /** Lowers the sizes that would make the open run or a pinned one take seconds, as a user may. */
    private void keepTheRunsShort() {
        editor.change(shortening(model.experiment()));
        List<Experiment> pins = model.workspace().pins().stream()
                .map(pin -> pin.with(shortening(pin)))
                .distinct()
                .toList();
        editor.commit(model.workspace().withPins(pins), null);
    }

    private static Change shortening(Experiment experiment) {
        Map<String, Integer> limits = Map.of("size", 17, "max-terms", 12, "max-sweeps", 50, "dim", 4, "springs", 4);
        Change change = Change.NONE;
        for (Map.Entry<String, Integer> limit : limits.entrySet()) {
            Setting<Integer> setting = Settings.named(limit.getKey()).as(Integer.class);
            if (setting.belongsTo(experiment) && experiment.get(setting) > limit.getValue()) {
                change = change.and(setting, limit.getValue());
            }
        }
        return change;
    }

    private void settleAndCheck() {
        scheduler.settle();
        assertThat(model.runner().activity().get()).isEqualTo(RunState.Activity.IDLE);
        Optional<InputException> fault = model.runner().fault().get();
        String messages = fault.map(InputException::reason).orElse("")
                + model.notice().get().map(Notice::text).orElse("");
        assertThat(messages).doesNotContain("inside the program");
        if (fault.isEmpty()) {
            FigureInput input = model.plots().input().get().orElseThrow();
            assertThat(input.result().experiment()).isEqualTo(model.experiment());
            // Data that has a size of its own sets a pin's d when the pin is run.
            assertThat(model.workspace().pins().stream()
                            .map(pin -> PreparedRun.of(pin, null).experiment()))
                    .containsAll(input.pins().stream().map(Result::experiment).toList());
            // What the model has kept from earlier runs must make no difference to the figures.
            FigureInput fresh = new FigureInput(
                    Result.of(model.experiment()),
                    input.view(),
                    input.pins(),
                    input.survey(),
                    input.study(),
                    input.earlierRun(),
                    input.drafts());
            for (FigureKind kind : model.plots().figures()) {
                if (!SLOW.contains(kind)) {
                    assertThat(numbers(kind, input))
                            .as(kind + " of " + model.experiment())
                            .isEqualTo(numbers(kind, fresh));
                }
            }
        }
    }

    private static List<List<Object>> numbers(FigureKind kind, FigureInput input) {
        return FigureTable.of(kind.build(input)).rows().get().limit(500).toList();
    }
}
