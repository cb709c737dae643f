package dev.osculant.embedded;

/** A refusal in the registry API's own terms. */
final class ApiError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int code;

    ApiError(int code, String message) {
        super(message);
        this.code = code;
    }

    int code() {
        return code;
    }

    /** The API's codes are an HTTP status, with or without two more digits. */
    int status() {
        return code >= 10_000 ? code / 100 : code;
    }
}
