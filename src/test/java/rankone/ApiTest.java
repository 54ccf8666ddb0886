package rankone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The API of docs/java.md, by the signatures with which a program compiled against any release calls it. */
class ApiTest {
    static List<String> released() throws IOException {
        Set<String> signatures = new LinkedHashSet<>();
        for (String release : List.of("api-1.txt", "api-2.txt", "api-3.txt")) {
            try (InputStream in = ApiTest.class.getResourceAsStream(release)) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(signatures::add);
            }
        }
        return List.copyOf(signatures);
    }

    @ParameterizedTest
    @MethodSource("released")
    void itIsStillThere(String line) throws ClassNotFoundException {
        String[] parts = line.split(" ", 2);
        Class<?> type = Class.forName(parts[0]);
        assertThat(type).isPublic();
        assertThat(members(type)).contains(parts[1]);
    }

    static Stream<String> members(Class<?> type) {
        return Stream.concat(
                Arrays.stream(type.getFields())
                        .map(field ->
                                field.getName() + ": " + field.getGenericType().getTypeName()),
                Arrays.stream(type.getMethods())
                        .map(method -> Arrays.stream(method.getGenericParameterTypes())
                                        .map(java.lang.reflect.Type::getTypeName)
                                        .collect(Collectors.joining(", ", method.getName() + "(", "): "))
                                + method.getGenericReturnType().getTypeName()));
    }
}
