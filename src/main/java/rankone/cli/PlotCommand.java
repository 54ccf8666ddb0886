package rankone.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.store.Author;
import rankone.experiment.store.FigureChoices;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.export.Edits;
import rankone.export.ExportRequest;
import rankone.export.ExportSettings;
import rankone.export.FigureAnimation;
import rankone.export.PageSize;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Figures;
import rankone.plot.Figure;
import rankone.plot.FigureCsv;
import rankone.render.ExportOptions;
import rankone.render.Typeface;
import rankone.render.file.FileType;

/** The command that writes one figure of a run to a file. */
@Command(
        name = "plot",
        description =
                "Draw a figure as PNG, PDF or SVG, animate it as a GIF, or write its numbers as CSV. It needs no display.",
        modelTransformer = ExperimentCommand.SettingFlags.class,
        footer = {
            "  rankone plot energy -o energy.png",
            "  rankone plot triplets --lesson missed-triplet -o missed.png --pixels 800x500 --scale 2",
            "  rankone plot exact --problem pde --contours -o g.pdf --dimensions 8.5x7cm --title none",
            "  rankone plot algorithm -o sweeps.gif",
            "  rankone plot mode -d 40 --term 3 -o mode.csv",
            "  rankone plot study --vary size=10,20,30 --repeats 20 -o table1.png"
        })
final class PlotCommand extends ExperimentCommand {
    @Parameters(
            index = "0",
            paramLabel = "FIGURE",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    String figure = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FileCommand.FILE_HELP)
    @Nullable
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "X.png|pdf|svg|gif|csv",
            description = "The file to write.")
    Path output = Path.of("");

    @Option(
            names = "--pixels",
            paramLabel = "WxH",
            description = "The size at which the figure is laid out. Default: 1200x800.")
    @Nullable
    String pixels;

    @Option(
            names = "--scale",
            paramLabel = "NUMBER",
            description = "The image has this many pixels to each of those. Default: 2, and 1 for a GIF.")
    @Nullable
    Double scale;

    @Option(
            names = "--author",
            paramLabel = "NAME",
            description = "Makes the PNG, PDF or SVG a hand-in that carries this name, which check reports.")
    @Nullable
    String author;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Figures.ALL.stream().map(FigureKind::word).iterator();
        }
    }

    @Override
    @Nullable
    Path file() {
        return file;
    }

    @Override
    List<Setting<?>> viewSettings() {
        return ViewSettings.ALL.stream()
                .filter(setting -> !List.of(ViewSettings.FIGURE, ViewSettings.PAGE, ViewSettings.ENLARGED)
                        .contains(setting))
                .toList();
    }

    @Override
    List<Setting<?>> moreSettings() {
        return ExportSettings.ALL;
    }

    @Override
    void execute() {
        FigureKind kind = Figures.named(figure);
        String name = output.toString().toLowerCase(Locale.ROOT);
        FileType type = FileType.of(output).orElse(null);
        if (type == null && !name.endsWith(".csv")) {
            throw new InputException(
                            InputException.quote(output.toString()) + " must end in .png, .pdf, .svg, .gif or .csv.")
                    .about("output");
        }
        requireFolderOf(output, "output");
        Author student = author(type);
        Workspace workspace = workspace();
        Map<String, String> looks = looks(kind, workspace);
        Change choices = ExportSettings.choices(looks);
        ExportOptions options = PageSize.options(looks, type);
        FigureInput input = input(kind, workspace);
        Figure drawn = kind.build(input);
        if (drawn.isEmpty()) {
            notes.add("Note: " + drawn.plots().get(0).note());
        }
        if (type != null) {
            Typeface.warning(looks.values().stream()).ifPresent(warning -> notes.add("Warning: " + warning));
        }
        Experiment experiment = input.result().experiment();
        if (type == null) {
            FigureCsv.write(output, drawn);
        } else if (type == FileType.GIF) {
            try (ProgressLine line = new ProgressLine(err())) {
                new FigureAnimation(kind, input, false, UnaryOperator.identity(), new Edits(choices), line)
                        .writeGif(output, experiment, options, line);
            }
        } else {
            type.write(
                    output,
                    new Edits(choices).apply(drawn),
                    workspace.with(experiment).with(input.view()),
                    options,
                    new FigureChoices(looks),
                    student);
        }
    }

    private @Nullable Author author(@Nullable FileType type) {
        if (author == null) {
            return null;
        }
        if (type == null || type == FileType.GIF) {
            throw new InputException("Only a PNG, a PDF or an SVG can carry a name.").about("author");
        }
        try {
            return new Author(author);
        } catch (InputException e) {
            throw e.about("author");
        }
    }

    /**
     * The flags that say how the figure looks, by name. Where they are silent, a figure given as FILE keeps what it was
     * exported with.
     */
    private Map<String, String> looks(FigureKind kind, Workspace workspace) {
        Map<String, String> flags = given(ExportSettings.ALL);
        if (pixels != null) {
            flags.put(ExportSettings.PIXELS, pixels);
        }
        if (scale != null) {
            flags.put(ExportSettings.SCALE, String.valueOf(scale));
        }
        boolean byDimensions = flags.containsKey(ExportSettings.DIMENSIONS.name());
        boolean byPixels = pixels != null || scale != null;
        if (byDimensions && byPixels) {
            throw ExportSettings.DIMENSIONS.refusal(
                    "Give the size by --dimensions, or by --pixels and --scale, not both.");
        }
        Map<String, String> kept = new HashMap<>(
                file == null
                        ? Map.of()
                        : FigureChoices.of(file, fault -> notes.add("Warning: " + fault))
                                .texts());
        kept.remove(ExportRequest.SCOPE);
        if (!workspace.view().get(ViewSettings.FIGURE).equals(kind.word())) {
            ExportSettings.OF_FIGURE.forEach(setting -> kept.remove(setting.name()));
        }
        if (byDimensions || byPixels) {
            kept.keySet()
                    .removeAll(
                            byPixels
                                    ? List.of(ExportSettings.DIMENSIONS.name())
                                    : List.of(ExportSettings.PIXELS, ExportSettings.SCALE));
            kept.remove(ExportSettings.DPI.name());
        }
        kept.putAll(flags);
        return kept;
    }

    private FigureInput input(FigureKind kind, Workspace workspace) {
        Result result = run(prepared(workspace));
        View view = workspace.view().with(ViewSettings.FIGURE, kind.word());
        int term = view.get(ViewSettings.TERM);
        boolean given = given(viewSettings()).containsKey(ViewSettings.TERM.name());
        if (given && term > result.run().length()) {
            throw new InputException("There is no term " + term + ": the run has "
                            + result.run().length() + ".")
                    .about("term");
        }
        if (view.get(ViewSettings.SWEEP) > 0
                && kind.showsOneTerm()
                && result.run().length() > 0
                && view.get(ViewSettings.DRAWN_S).isEmpty()) {
            int sweeps =
                    result.run().term(FigureInput.of(result, view).oneTerm()).sweeps();
            if (view.get(ViewSettings.SWEEP) > sweeps) {
                throw new InputException("That term has only " + Numbers.count(sweeps, "sweep") + ".").about("sweep");
            }
        }
        // A figure that was saved keeps the term that it showed.
        if (!given && term == ViewSettings.LAST && kind.showsOneTerm() && !view.equals(workspace.view())) {
            view = view.with(ViewSettings.TERM, 1);
        }
        FigureInput input = FigureInput.of(result, view, workspace.pins());
        try (ProgressLine line = new ProgressLine(err())) {
            return Figures.prepare(kind, input, line);
        }
    }
}
