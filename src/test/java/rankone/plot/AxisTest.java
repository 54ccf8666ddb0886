package rankone.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static List<String> labels(Axis axis) {
        return Ticks.of(axis, 6).stream()
                .map(Ticks.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    private static Axis log(double... values) {
        return Axis.fit("", Axis.Scale.LOG, Arrays.stream(values));
    }

    @Test
    void logAxesAlwaysHaveLabels() {
        assertThat(labels(log(0.001, 0.002))).hasSizeGreaterThan(2).contains("0.001", "0.002");
        assertThat(labels(log(3, 3, 3))).contains("1", "10");
        assertThat(labels(log(1, 1e-6, 0))).contains("1", "10⁻⁶");
        assertThat(labels(log(0))).isNotEmpty();
        assertThat(labels(log(2e-7, 8e-7))).hasSizeGreaterThan(2);
    }

    @Test
    void indexAxesHaveWholeTicks() {
        assertThat(labels(Axis.fit("", Axis.Scale.INDEX, DoubleStream.of(0, 2))))
                .containsExactly("0", "1", "2");
        assertThat(labels(Axis.fit("", Axis.Scale.LINEAR, DoubleStream.of(-4.9481, -4.9479))))
                .doesNotHaveDuplicates()
                .contains("−4.948");
    }
}
