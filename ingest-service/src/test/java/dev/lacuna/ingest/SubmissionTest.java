package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.platform.events.UndecodableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionTest {
    private static final String DATA = "\"data\": {\"name\": \"é.csv\", \"base64\": \"YSxi\\nCg==\"}";

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", " \r\n"})
    void thePlanKeepsItsOwnText(String start) {
        String plan = "{\"visits\": [1.10, \"δ}\"], \"model\": {}}";

        Submission submission = decode(start + "{" + DATA + ", \"plan\":  " + plan + " }");

        assertThat(submission.plan().content()).asString(UTF_8).isEqualTo(plan);
        assertThat(submission.data().name()).isEqualTo("é.csv");
        assertThat(submission.data().content()).asString(UTF_8).isEqualTo("a,b\n");
    }

    @Test
    void thePlanMayBeYamlInAString() {
        assertThat(decode("{\"plan\": \"version: 1\\n\", " + DATA + "}").plan().content())
                .asString(UTF_8)
                .isEqualTo("version: 1\n");
    }

    @Test
    void eventsAreOptionalButNeverDropped() {
        String start = "{\"plan\": {}, " + DATA + ", \"events\": ";

        assertThat(decode(start + "null}").events()).isNull();
        assertThat(decode(start + "{\"base64\": \"YSxi\"}}").events().content())
                .asString(UTF_8)
                .isEqualTo("a,b");
        assertThatThrownBy(() -> decode(start + "\"a,b\"}")).isInstanceOf(RefusedException.class);
    }

    @Test
    void subjectsAreKeptApartFromEvents() {
        String start = "{\"plan\": {}, " + DATA + ", \"subjects\": ";

        Submission submission = decode(start + "{\"base64\": \"YSxi\"}}");

        assertThat(submission.subjects().content()).asString(UTF_8).isEqualTo("a,b");
        assertThat(submission.events()).isNull();
        assertThatThrownBy(() -> decode(start + "\"a,b\"}")).isInstanceOf(RefusedException.class);
    }

    @Test
    void everyFaultIsListed() {
        var refused = catchThrowableOfType(
                RefusedException.class, () -> decode("{\"plan\": [], \"datas\": {}, \"data\": {\"base64\": \"a,b\"}}"));

        assertThat(refused.faults())
                .extracting(Fault::message)
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("\"datas\""),
                        fault -> assertThat(fault).contains("\"plan\""),
                        fault -> assertThat(fault).contains("\"base64\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "secret", "[]", "{\"plan\": {", "{} {}", "{\"secret\": 1, \"secret\": 2}"})
    void whatIsNotOneObjectIsUndecodable(String value) {
        assertThatThrownBy(() -> decode(value))
                .isInstanceOf(UndecodableException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void utf16IsUndecodable() {
        assertThatThrownBy(() -> Submission.decode(("{\"plan\": {}, " + DATA + "}").getBytes(UTF_16LE)))
                .hasMessageContaining("UTF-8");
    }

    private static Submission decode(String json) {
        return Submission.decode(json.getBytes(UTF_8));
    }
}
