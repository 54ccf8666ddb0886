package rankone.experiment.batch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.formula.MatrixLiteral;

/** A numeric setting and the values that a study gives it, typed as size=10,20,30. */
public record Variation(Setting<?> setting, List<Double> values) {
    private static final int MAX_VALUES = 1000;

    public static Variation parse(String text) {
        int split = text.indexOf('=');
        if (split < 0) {
            throw new InputException(InputException.quote(text)
                    + " names no values. Write a setting and its values, as in size=10,20,30.");
        }
        String name = text.substring(0, split).strip();
        Setting<?> setting = name.equals("d") ? Settings.SIZE : Settings.named(name);
        if (!setting.isNumeric()) {
            throw new InputException(name + " is not a number, so it cannot be varied. These can: "
                    + Settings.ALL.stream()
                            .filter(Setting::isNumeric)
                            .map(Setting::name)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        double[] values = MatrixLiteral.list(text.substring(split + 1));
        if (values.length > MAX_VALUES) {
            throw new InputException("There are " + values.length + " values, but the limit is " + MAX_VALUES + ".");
        }
        for (double value : values) {
            try {
                setting.parse(Numbers.exact(value));
            } catch (InputException e) {
                throw new InputException(setting.name() + ": " + e.reason(), e);
            }
        }
        return new Variation(setting, Arrays.stream(values).boxed().toList());
    }

    /** The values as they are typed. */
    public String valuesText() {
        return values.stream().map(Numbers::exact).collect(Collectors.joining(","));
    }

    @Override
    public String toString() {
        return setting.name() + "=" + valuesText();
    }
}
