package rankone.app.view.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import rankone.app.state.LessonState;
import rankone.app.view.controls.Controls;
import rankone.experiment.store.Lesson;

/** The editor's page for the words of a lesson, and for the parts of the plots that it frames. */
final class LessonForm extends Form {
    /** The most parts that the menu offers, so that it fits the screen. */
    private static final int MOST_PARTS = 24;

    /**  {@code parts} gives the names of the parts of the plots that are on screen. */
    LessonForm(Controls controls, LessonState lessons, Supplier<List<String>> parts) {
        super(controls, lessons);
        Lesson lesson = draft().lesson();
        line(
                "Title",
                "title",
                lesson.title(),
                text -> courses().reviseLesson(own -> own.withTexts(text, own.text(), own.equation())));
        lines(
                "Text, with $TeX$, $$TeX on its own line$$, **bold** and [a link](https://…)",
                "text",
                7,
                lesson.text(),
                text -> courses().reviseLesson(own -> own.withTexts(own.title(), text, own.equation())));
        line(
                "An equation to show large, in TeX",
                "equation",
                lesson.equation(),
                text -> courses().reviseLesson(own -> own.withTexts(own.title(), own.text(), text)));
        lines(
                "What to look at",
                "look",
                2,
                lesson.look().text(),
                text -> courses()
                        .reviseLesson(
                                own -> own.with(new Lesson.Look(text, own.look().parts()))));
        TextField framed = line(
                "Parts of the plots to frame, separated by commas",
                "parts",
                String.join(", ", lesson.look().parts()),
                text -> courses()
                        .reviseLesson(own -> own.with(new Lesson.Look(
                                own.look().text(),
                                Arrays.stream(text.split(","))
                                        .map(String::strip)
                                        .filter(part -> !part.isEmpty())
                                        .toList()))));
        MenuButton choose = add(Controls.styled(new MenuButton("Choose from the plots shown"), "choice"));
        choose.setId("choose-parts");
        choose.setOnShowing(event -> choose.getItems()
                .setAll(toggles(
                        firstOfEachKind(parts.get()),
                        draft().lesson().look().parts(),
                        part -> part,
                        chosen -> framed.setText(String.join(", ", chosen)))));
        line(
                "The paper to cite, if not that by Le Bris et al.",
                "source",
                lesson.source(),
                text -> courses().reviseLesson(own -> own.withSource(text)));
        lines(
                "What the paper claims, if anything",
                "paper",
                2,
                lesson.paper(),
                text -> courses().reviseLesson(own -> own.withPaper(own.section(), text)));
        line(
                "Where it says so, as in “section 4.2”",
                "section",
                lesson.section(),
                text -> courses().reviseLesson(own -> own.withPaper(text, own.paper())));
    }

    /** Leaves out the parts with high numbers, which can be typed. */
    private static List<String> firstOfEachKind(List<String> parts) {
        return parts.stream()
                .filter(part -> !part.matches(".* (\\d\\d+|[09])"))
                .sorted()
                .limit(MOST_PARTS)
                .toList();
    }
}
