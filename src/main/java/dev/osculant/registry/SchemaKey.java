package dev.osculant.registry;

import java.util.UUID;

/** How a record names its writer's schema. */
public sealed interface SchemaKey {

    /** A number, unique in one registry. */
    record Id(int value) implements SchemaKey {
        @Override
        public String toString() {
            return "id " + value;
        }
    }

    /** A fingerprint, the same in every registry. */
    record Guid(UUID value) implements SchemaKey {
        @Override
        public String toString() {
            return "GUID " + value;
        }
    }
}
