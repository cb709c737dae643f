package dev.osculant.tracking;

/** The input passes one of the tracker's stated limits. The message names it, and the remedy. */
public final class TrackingLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TrackingLimitException(String message) {
        super(message);
    }
}
