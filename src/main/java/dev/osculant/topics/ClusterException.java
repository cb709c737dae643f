package dev.osculant.topics;

import java.util.Objects;
import java.util.stream.Stream;

/** Kafka cannot do what was asked. The message names the cause and the remedy. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ClusterException(String message) {
        super(message);
    }

    public ClusterException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A failure and its causes, from the outside in. */
    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }

    /** The innermost cause as a phrase, since Kafka's outer ones say only where it was noticed. */
    public static String rootOf(Throwable failure) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        String message =
                String.valueOf(root.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.\\s*$", "");
        return root.getClass().getSimpleName() + (root.getMessage() == null ? "" : ": " + message);
    }
}
