package rankone.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @ParameterizedTest
    @ValueSource(strings = {"[]", "[ 1, -2.5e-300, 1e999 ]", "[[1], [], null, true]", "[\"σ\\\"]\\n\", {\"a\": [0]}]"})
    void oneLineIsWhatJacksonWrites(String text) throws IOException {
        JsonNode array = new ObjectMapper().readTree(text);
        assertThat(Json.compact(array)).isEqualTo(array.toString());
    }
}
