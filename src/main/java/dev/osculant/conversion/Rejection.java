package dev.osculant.conversion;

import dev.osculant.reference.Epochs;
import org.jspecify.annotations.Nullable;

/** An input that gives no elements. The message has the cause, the values and the remedy. */
public record Rejection(
        ErrorCode code,
        String message,
        @Nullable String satelliteId,
        @Nullable Long epochUs) implements Outcome, Reading {
    private static final int MAX_MESSAGE_LENGTH = 2000;

    /** What came from the input is cut or dropped here, so that no input can make its own error unwritable. */
    public Rejection {
        if (message.length() > MAX_MESSAGE_LENGTH) {
            message = message.substring(0, MAX_MESSAGE_LENGTH) + "...";
        }
        if (satelliteId != null && (satelliteId.isBlank() || satelliteId.length() > SatelliteState.MAX_NAME_LENGTH)) {
            satelliteId = null;
        }
        if (epochUs != null && !Epochs.inRange(epochUs)) {
            epochUs = null;
        }
    }

    public Rejection(ErrorCode code, String message) {
        this(code, message, null, null);
    }
}
