package dev.osculant.embedded;

import org.jspecify.annotations.Nullable;

/** The embedded cluster cannot start. The message names the cause and the remedy. */
public final class EmbeddedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    EmbeddedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
