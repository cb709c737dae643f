package dev.osculant.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.Covariances;
import dev.osculant.Records;
import dev.osculant.Simulation;
import dev.osculant.Web;
import dev.osculant.WithRegistry;
import dev.osculant.conversion.Converter;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.conversion.StateCovariance;
import dev.osculant.conversion.Uncertainty;
import dev.osculant.records.Fields;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.tracking.sorting.SendOrder;
import dev.osculant.tracking.sorting.SentState;
import dev.osculant.tracking.sorting.StateBlocks;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;

class CovarianceWireTest extends WithRegistry {
    private static final SatelliteState PLAIN =
            Simulation.lowOrbit("a").fly(60, 0).states().get(0);
    private static final SatelliteState STATE = Covariances.added(PLAIN, "RTN");
    private static final List<Double> TERMS = STATE.covariance().lowerTriangle();

    private static Schema released(RecordKind kind) throws IOException {
        return new Schema.Parser().parse(new File("src/test/resources/formats/1/" + kind.recordName() + ".avsc"));
    }

    private Reading read(RecordKind kind, Schema schema, byte[] body, String... settings) {
        int id = Web.registered(registryUrl(), UUID.randomUUID().toString(), schema);
        return Wire.read(
                Wire.of(settings(settings), LeapSeconds.BUILT_IN).stateDecoder(kind, "topic"),
                new RecordHeaders(),
                Records.framed(id, body));
    }

    private static byte[] bodyOf(Fields record) {
        return new AvroFields().encode(new byte[0], record);
    }

    @Test
    void anArrayMayComeInBlocks() throws IOException {
        Schema schema = Records.stateSchema();
        Object record = Avro.read(Avro.genericReader(schema, schema), bodyOf(Layouts.of(STATE)), 0, true);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Encoder encoder = new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(bytes, null);
        new GenericDatumWriter<>(schema).write(record, encoder);
        encoder.flush();
        assertThat(bytes.toByteArray()).isNotEqualTo(bodyOf(Layouts.of(STATE)));
        assertThat(read(RecordKind.STATES, schema, bytes.toByteArray(), "avro.fail.on.trailing.data=true"))
                .isEqualTo(STATE);
    }

    @Test
    void theTrackerFindsTheCovarianceAtTheEndOfTheElements() {
        Orbit orbit = (Orbit) new Converter()
                .withBrouwerElements(true)
                .convert(Covariances.added(
                        new Simulation("a", 7000, 0.02, 40, 1)
                                .fly(60, 0)
                                .states()
                                .get(0),
                        "TNW"));
        assertThat(orbit.brouwer()).isNotNull();
        assertThat(read(RecordKind.ELEMENTS, Avro.schemaOf(RecordKind.ELEMENTS), bodyOf(Layouts.of(orbit))))
                .isEqualTo(orbit.source().asSent());
    }

    @Test
    void aStateThatWaitsInAStoreKeepsItsCovariance() {
        List<SentState> states = Stream.of(STATE, PLAIN)
                .map(state -> new SentState(((Orbit) new Converter().convert(state)).source(), new SendOrder(1, 2)))
                .toList();
        assertThat(StateBlocks.decode(StateBlocks.encode(states))).isEqualTo(states);
    }

    @Test
    void aReleasedProducersRecordsStillTakeTheFastPath() throws IOException {
        Schema schema = released(RecordKind.STATES);
        assertThat(OwnStates.fit(schema, RecordKind.STATES)).isTrue();
        assertThat(OwnStates.fit(released(RecordKind.ELEMENTS), RecordKind.ELEMENTS))
                .isTrue();
        assertThat(read(RecordKind.STATES, schema, Records.body(schema, PLAIN), "avro.fail.on.trailing.data=true"))
                .isEqualTo(PLAIN);
    }

    @Test
    void aConsumerOnTheReleasedSchemaReadsTheNewElements() throws IOException {
        Orbit orbit = (Orbit) new Converter().convert(STATE);
        GenericRecord read = (GenericRecord) Avro.read(
                Avro.genericReader(Avro.schemaOf(RecordKind.ELEMENTS), released(RecordKind.ELEMENTS)),
                bodyOf(Layouts.of(orbit)),
                0,
                true);
        assertThat(read.get("eccentricity")).isEqualTo(orbit.elements().eccentricity());
        assertThat(read.get("time_of_periapsis")).isEqualTo(orbit.timeOfPeriapsisUs());
    }

    private SatelliteState readTheirs(String type, Object value, String... settings) {
        String axes = Stream.of("x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s")
                .map("{'name':'%s','type':'double'},"::formatted)
                .collect(Collectors.joining());
        Schema schema =
                Records.schema("{'type':'record','name':'Theirs','fields':[{'name':'satellite_id','type':'string'},"
                        + "{'name':'epoch','type':'long'}," + axes
                        + "{'name':'axes','type':'string'},{'name':'cov','type':" + type + "}]}");
        GenericRecord record = Records.of(schema, "a", 1_708_084_800L, 7e3, 0.0, 0.0, 0.0, 7.0, 1.0, "UVW", value);
        return (SatelliteState) read(RecordKind.STATES, schema, Records.body(record), settings);
    }

    @Test
    void anotherSchemasCovarianceIsMapped() {
        String[] mapping = {"input.field.covariance=cov", "input.field.covariance_frame=axes"};
        assertThat(readTheirs("['null',{'type':'array','items':'double'}]", TERMS, mapping)
                        .covariance())
                .isEqualTo(new StateCovariance(TERMS, "UVW"));
        List<List<Long>> square = IntStream.range(0, 6)
                .mapToObj(row -> IntStream.range(0, 6)
                        .mapToObj(column -> 1_000_000L * Math.max(row, column))
                        .toList())
                .toList();
        assertThat(readTheirs(
                                "{'type':'array','items':{'type':'array','items':'long'}}",
                                square,
                                "input.field.covariance=cov",
                                "input.units=m")
                        .covariance()
                        .lowerTriangle())
                .startsWith(0.0, 1.0, 1.0, 2.0, 2.0, 2.0, 3.0)
                .hasSize(21);
    }

    @Test
    void noFaultOfAMappedCovarianceCostsTheState() {
        assertThat(readTheirs("'string'", "unknown", "input.field.covariance=other")
                        .covariance())
                .isNull();
        assertThat(readTheirs("{'type':'array','items':'float'}", List.of(), "input.field.covariance=cov")
                        .covariance())
                .isNull();
        SatelliteState state = readTheirs("'string'", "unknown", "input.field.covariance=cov");
        assertThat(((Orbit) new Converter().convert(state)).uncertainty()).isInstanceOf(Uncertainty.Unusable.class);
    }
}
