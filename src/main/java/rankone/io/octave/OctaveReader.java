package rankone.io.octave;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rankone.io.stream.Lines;
import rankone.io.stream.Text;
import rankone.io.stream.VariableFile;
import rankone.linalg.Matrix;

/** Reads what Octave's save writes by default: text, with a few comment lines before each variable. */
public record OctaveReader(Text text) implements VariableFile {
    @Override
    public List<Variable> list() throws IOException {
        List<Variable> variables = new ArrayList<>();
        // Cells and fields are written like variables, so they are told apart by counting them off.
        double nested = 0;
        OctaveHeader header = null;
        try (Lines lines = text.lines()) {
            while (true) {
                String line = lines.nextFilled();
                String name = line == null ? null : OctaveHeader.nameIn(line);
                if (header != null && (line == null || name != null)) {
                    if (nested == 0) {
                        VariableFile.add(variables, new Variable(header.name, header.line, header.flaw()));
                    }
                    nested = Math.max(0, nested - 1) + header.children();
                }
                if (line == null) {
                    return variables;
                } else if (name != null) {
                    header = new OctaveHeader(name, lines.number());
                } else if (header != null && OctaveHeader.isComment(line)) {
                    header.accept(line, lines);
                }
            }
        }
    }

    @Override
    public Matrix read(Variable variable) throws IOException {
        try (Lines lines = text.lines()) {
            for (long k = 0; k < variable.position(); k++) {
                lines.next();
            }
            OctaveHeader header = new OctaveHeader(variable.name(), lines.number());
            String line = lines.nextFilled();
            while (line != null && OctaveHeader.isComment(line) && OctaveHeader.nameIn(line) == null) {
                header.accept(line, lines);
                line = lines.nextFilled();
            }
            return new OctaveBody(header, lines, line).read(text.size());
        }
    }
}
