package dev.osculant.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.osculant.Records;
import dev.osculant.Web;
import dev.osculant.WithRegistry;
import dev.osculant.avro.StateVector;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest extends WithRegistry {
    private static final SatelliteState STATE =
            new SatelliteState("a", 5, new CartesianState(7000, 1, 2, 0.5, 7.5, 0.25));

    private final Headers headers = new RecordHeaders();

    private byte[] encode(String... settings) {
        return Wire.of(settings(settings), LeapSeconds.BUILT_IN)
                .encoder(RecordKind.STATES, "t")
                .encode(Layouts.of(STATE), headers);
    }

    @ParameterizedTest
    @CsvSource({
        "TopicNameStrategy,t-value",
        "io.confluent.kafka.serializers.subject.RecordNameStrategy,dev.osculant.avro.StateVector",
        "TopicRecordNameStrategy,t-dev.osculant.avro.StateVector"
    })
    void theSchemaFileIsRegisteredUnderItsSubject(String strategy, String subject) {
        assertThat(encode("value.subject.name.strategy=" + strategy))
                .isEqualTo(Records.framed(1, Records.body(Records.stateSchema(), STATE)));
        assertThat(Commands.json(Web.json(registryUrl() + "/subjects/" + subject + "/versions/1")
                        .get("schema")
                        .asText()))
                .isEqualTo(Commands.json(RecordKind.STATES.schemaText()));
    }

    @Test
    void withoutAutoRegistrationTheSchemaMustBeThere() {
        assertThatThrownBy(() -> encode("auto.register.schemas=false"))
                .hasMessageContainingAll("t-value", "StateVector.avsc");
        int id = Web.registered(registryUrl(), "t-value", RecordKind.STATES.schemaText());
        assertThat(ByteBuffer.wrap(encode("auto.register.schemas=false")).getInt(1))
                .isEqualTo(id);
    }

    @Test
    void theLatestVersionIsWrittenInItsOwnShape() {
        int id = Web.registered(registryUrl(), "t-value", Records.evolvedStateSchema());
        byte[] own = Records.framed(id, Records.body(Records.stateSchema(), STATE));
        assertThat(encode("auto.register.schemas=false", "use.latest.version=true"))
                .as("ours, and an empty string")
                .isEqualTo(Arrays.copyOf(own, own.length + 1));
    }

    @Test
    void headerFramingLeavesTheBodyBare() {
        assertThat(encode("value.schema.id.serializer=HeaderSchemaIdSerializer"))
                .isEqualTo(Records.body(Records.stateSchema(), STATE));
        assertThat(headers.lastHeader("__value_schema_id").value()).hasSize(17).startsWith((byte) 1);
    }

    @Test
    void theSerdeCarriesTheGeneratedClasses() {
        try (AvroSerde<StateVector> serde =
                new AvroSerde<>(StateVector.class, Map.of("schema.registry.url", registryUrl()))) {
            StateVector read = serde.deserializer().deserialize("t", encode());
            assertThat(read.getEpoch()).isEqualTo(Instant.ofEpochSecond(0, 5000));
            assertThat(serde.serializer().serialize("t", read)).isEqualTo(encode());
        }
    }
}
