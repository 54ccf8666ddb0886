package rankone.lesson;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;

/**
 * Finds TeX in a file written by hand whose backslash JSON has taken for an escape of its own, as in {@code \frac} or
 * {@code \times}. Such a file is valid, so it opens, with a note.
 */
public final class SwallowedTex {
    private static final String CONTROLS = "\b\f\n\r\t";
    private static final String LETTERS = "bfnrt";
    private static final Pattern SUSPECT = Pattern.compile("([" + CONTROLS + "])([a-zA-Z]++)");

    /** Stands for a backslash that may have been lost. */
    private static final String MARK = "\u0001";

    private static final Pattern MARKED = Pattern.compile(MARK + "([a-zA-Z]++)");

    private SwallowedTex() {}

    /** Names the cause and the remedy for the first of these lessons that has lost a command. */
    public static Optional<String> note(List<Workspace> workspaces) {
        return workspaces.stream()
                .flatMap(workspace -> Stream.ofNullable(workspace.lesson()))
                .flatMap(lesson -> note(lesson).stream())
                .findFirst();
    }

    private static Optional<String> note(Lesson lesson) {
        List<String> lost = Stream.concat(
                        texts(lesson), Stream.of("$" + lesson.equation().replaceAll("^ +| +$", "") + "$"))
                .flatMap(SwallowedTex::inText)
                .distinct()
                .limit(3)
                .toList();
        return lost.stream()
                .findFirst()
                .map(first -> "The lesson “" + Prose.plain(lesson.title()).replaceAll("\\p{Cc}", "")
                        + "” has lost the TeX "
                        + lost.stream().map(name -> "\\" + name).collect(Collectors.joining(", "))
                        + ", because JSON reads \\" + first.charAt(0)
                        + " as a control character. In its file, write every backslash of TeX twice, as in \\\\" + first
                        + ".");
    }

    private static Stream<String> texts(Lesson lesson) {
        return Stream.of(
                        Stream.of(
                                lesson.title(),
                                lesson.chapter(),
                                lesson.text(),
                                lesson.look().text(),
                                lesson.source(),
                                lesson.paper()),
                        lesson.attempts().stream()
                                .flatMap(attempt -> Stream.concat(
                                        Stream.of(
                                                attempt.label(),
                                                attempt.outcome(),
                                                attempt.prediction().question()),
                                        attempt.prediction().choices().stream())),
                        Stream.ofNullable(lesson.goal())
                                .flatMap(goal -> Stream.of(goal.text(), goal.hint(), goal.outcome())))
                .flatMap(texts -> texts);
    }

    /** The text is split as it would have been with its backslashes, because a tab after a dollar sign ends a formula. */
    private static Stream<String> inText(String text) {
        String marked = SUSPECT.matcher(text).replaceAll(found -> isCommand(name(found)) ? MARK + name(found) : "$0");
        return Prose.parts(marked).stream()
                .flatMap(part -> MARKED.matcher(part.text())
                        .results()
                        .map(found -> found.group(1))
                        .filter(name -> isLost(name, part.kind())));
    }

    /** A line may well begin with "u" or "e", among words or in a long formula, and a tab may stand before "o". */
    private static boolean isLost(String name, Prose.Kind where) {
        return switch (name.charAt(0)) {
            case 'b', 'f' -> true;
            case 'n' -> where == Prose.Kind.FORMULA || (where == Prose.Kind.DISPLAYED && name.length() > 2);
            default -> where != Prose.Kind.WORDS || name.length() > 3;
        };
    }

    /** Nobody means a backspace or a form feed, so what follows one need not be a command that is known. */
    private static boolean isCommand(String name) {
        return name.startsWith("b") || name.startsWith("f") || SafeTex.isSafe("\\" + name);
    }

    private static String name(MatchResult suspect) {
        return LETTERS.charAt(CONTROLS.indexOf(suspect.group(1))) + suspect.group(2);
    }
}
