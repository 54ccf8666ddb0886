package rankone.io.stream;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;

/** Reads numbered lines with any line end. Unlike BufferedReader, it refuses a line that would fill the heap. */
public final class Lines implements Closeable {
    /** The longest line that is read. It has room for the widest matrix at 256 characters an entry. */
    private static final int LONGEST = 256 * Limits.SIDE;

    private final Reader reader;
    private final char[] buffer = new char[FileBytes.BUFFER];
    private int position;
    private int end;
    private int number;
    private boolean afterReturn;

    Lines(Reader reader) {
        this.reader = reader;
    }

    /** The number of the line last read, from 1. */
    public int number() {
        return number;
    }

    /** The next line that holds more than spaces, or null at the end. */
    @Nullable
    public String nextFilled() throws IOException {
        String line = next();
        while (line != null && NumberText.trim(line).isEmpty()) {
            line = next();
        }
        return line;
    }

    /** The next line, or null at the end. */
    @Nullable
    public String next() throws IOException {
        if (afterReturn && fill() && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (!fill()) {
            return null;
        }
        number++;
        // Joining files leaves a byte-order mark at the start of each part.
        if (buffer[position] == '\uFEFF') {
            position++;
        }
        String line = "";
        while (fill()) {
            int start = position;
            position = endOfLine(start);
            String part = position == start ? "" : new String(buffer, start, position - start);
            line = line.isEmpty() ? part : line.concat(part);
            if (line.length() > LONGEST) {
                throw new InputException("The text of line " + number + " is too long for a row, whose limit is "
                        + Limits.SIDE + " entries. Save a smaller matrix, one row to a line.");
            }
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                break;
            }
        }
        return line;
    }

    private int endOfLine(int start) {
        for (int k = start; k < end; k++) {
            char c = buffer[k];
            if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
                return k;
            }
        }
        return end;
    }

    private boolean fill() throws IOException {
        if (position == end) {
            Cancellation.check();
            position = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return position < end;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
