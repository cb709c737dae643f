package dev.osculant.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jackson's printer, which follows the rules of Java 19's {@code Double.toString}, gives the expected text. */
class ShortestDecimalTest {
    private static final int DRAWS = Integer.getInteger("draws", 300_000);

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "7000.0",
        "-0.1",
        "0.001",
        "9.99E-4",
        "9999999.999",
        "1.0E7",
        "398600.4418",
        "0.30000000000000004",
        "-0.0",
        "4.9E-324"
    })
    void aShortestTextComesBackAsItIs(String text) {
        assertThat(printed(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void anyBitsOfAnySize() {
        check(random.longs(DRAWS).mapToDouble(Double::longBitsToDouble));
        check(random.doubles(DRAWS, -2, 2).map(value -> Math.scalb(value, random.nextInt(-40, 56))));
    }

    @Test
    void numbersWithFewDigitsAndTheirNeighbours() {
        check(DoubleStream.generate(() -> Double.parseDouble(
                        random.nextLong(1L << random.nextInt(1, 57)) + "e" + random.nextInt(-25, 10)))
                .limit(DRAWS)
                .flatMap(ShortestDecimalTest::withNeighbours));
    }

    /** These are where two texts can be equally near. */
    @Test
    void numbersWithFewBits() {
        check(DoubleStream.generate(() ->
                        Math.scalb((double) random.nextLong(1L << random.nextInt(1, 54)), random.nextInt(-60, 4)))
                .limit(DRAWS));
    }

    @Test
    void powersAndTheirNeighbours() {
        check(IntStream.range(-70, 70)
                .boxed()
                .flatMapToDouble(power -> DoubleStream.of(Math.scalb(1.0, power), Double.parseDouble("1e" + power)))
                .flatMap(ShortestDecimalTest::withNeighbours));
    }

    private static DoubleStream withNeighbours(double value) {
        return DoubleStream.of(Math.nextDown(value), value, Math.nextUp(value));
    }

    private static void check(DoubleStream values) {
        assertThat(values.filter(value -> !printed(value).equals(NumberOutput.toString(value, true)))
                        .limit(5)
                        .toArray())
                .isEmpty();
    }

    private static String printed(double value) {
        byte[] text = new byte[1 + ShortestDecimal.MAX_LENGTH];
        return new String(text, 1, ShortestDecimal.write(value, text, 1) - 1, US_ASCII);
    }
}
