package dev.osculant.tracking.detectors;

import dev.osculant.tracking.encoding.FieldReader;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How one kind of detector begins, and how it is read from the store.
 *
 * @param tag the ASCII letter that marks its stored state, and so can never change or be used again
 * @param initial its state for a new satellite, and for a stored track that has none of it
 * @param reader adds what is stored to what has been read of it so far
 */
record DetectorType(char tag, Detector initial, BiFunction<Detector, FieldReader, Detector> reader) {

    /** Makes a type whose stored state is all in one place. */
    DetectorType(char tag, Detector initial, Function<FieldReader, Detector> whole) {
        this(tag, initial, (known, in) -> whole.apply(in));
    }
}
