package rankone.experiment.store;

import java.io.IOException;
import java.util.Optional;
import rankone.InputException;
import rankone.io.picture.Carried;
import rankone.io.picture.SavedInPicture;
import rankone.io.stream.FileBytes;

/** The name of the student who hands in a figure. Only a hand-in carries one, beside its experiment. */
public record Author(String name) {
    private static final int LONGEST = 200;

    /** Refuses a name that is empty or too long. Line breaks and other control characters become spaces. */
    public Author {
        name = name.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (name.isEmpty()) {
            throw new InputException("The name is empty.");
        }
        if (name.length() > LONGEST) {
            throw new InputException("The name has more than " + LONGEST + " characters.");
        }
    }

    /** The name that a file carries. One that is damaged counts as none, so that the file is still marked. */
    public static Optional<Author> of(FileBytes source) throws IOException {
        try {
            return SavedInPicture.text(source, Carried.AUTHOR)
                    .map(json -> new Author(Json.parse(json).path("author").asText()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public String json() {
        return Json.write(Json.object().put("author", name), false);
    }
}
