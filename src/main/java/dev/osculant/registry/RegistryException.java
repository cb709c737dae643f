package dev.osculant.registry;

/** A request that the registry did not grant. The message names the cause and the remedy, and holds no secret. */
public abstract sealed class RegistryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private RegistryException(String message) {
        super(message);
    }

    /** Down, slow, limiting our rate or refusing our credentials. It says nothing about any record, and may heal. */
    public static final class Unavailable extends RegistryException {
        private static final long serialVersionUID = 1;

        public Unavailable(String message) {
            super(message);
        }
    }

    /** It answered, and the answer is no. */
    public static final class Refused extends RegistryException {
        private static final long serialVersionUID = 1;

        private final int errorCode;

        public Refused(int errorCode, String message) {
            super(message);
            this.errorCode = errorCode;
        }

        boolean isMissingRoute() {
            return errorCode == RegistryTransport.MISSING_ROUTE;
        }

        /** Whether it has no such subject, version or schema. */
        public boolean isNotFound() {
            return errorCode >= 40401 && errorCode <= 40403;
        }
    }
}
