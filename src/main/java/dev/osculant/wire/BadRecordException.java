package dev.osculant.wire;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Rejection;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** A record that is at fault itself, so that no retry can help it. */
public final class BadRecordException extends SerializationException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;

    BadRecordException(ErrorCode code, String message) {
        super(message);
        this.code = code;
    }

    static BadRecordException corrupt(String how) {
        return new BadRecordException(
                ErrorCode.UNDECODABLE,
                "The Avro body does not fit its schema: " + how + ". Check the producer's serializer.");
    }

    static BadRecordException trailingBytes() {
        return corrupt("bytes follow its end");
    }

    public ErrorCode code() {
        return code;
    }

    Rejection rejection(@Nullable String satelliteId, @Nullable Long epochUs) {
        return new Rejection(code, String.valueOf(getMessage()), satelliteId, epochUs);
    }
}
