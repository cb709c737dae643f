package dev.osculant.wire;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.osculant.conversion.ErrorCode;
import dev.osculant.registry.RegistryClient;
import dev.osculant.registry.RegistryException;
import dev.osculant.registry.SchemaKey;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.avro.Schema;

/** The schemas that records name, fetched once and kept in bounded memory. Threads may share it. */
public final class WriterSchemas {
    private static final int MAX_SCHEMAS = 1000;
    /** More than four threads' polls hold, or a miss would be forgotten before its record is processed. */
    private static final int MAX_MISSES = 100_000;
    /** So long after the registry denied a schema, a newly read record that names it makes us ask again. */
    private static final long MISS_TRUSTED_NANOS = TimeUnit.SECONDS.toNanos(1);
    /** Each denial delays the next request, so no flood of unknown ids can make more than 50 a second. */
    private static final long PAUSE_AFTER_MISS_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final int MANY = 4;

    private record Miss(ErrorCode code, String message, long atNanos) {}

    private final RegistryClient registry;
    private final Cache<SchemaKey, Schema> schemas = Caffeine.newBuilder()
            .maximumSize(MAX_SCHEMAS)
            .executor(Runnable::run)
            .build();
    /** The newest are those about to be used, so the oldest goes first. */
    private final Map<SchemaKey, Miss> misses = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<SchemaKey, Miss> eldest) {
            return this.size() > MAX_MISSES;
        }
    });

    private volatile int someId = -1;

    WriterSchemas(RegistryClient registry) {
        this.registry = registry;
    }

    /** Whether a record that names this schema can be handled without asking the registry. */
    public boolean isSettled(SchemaKey key) {
        Miss miss = misses.get(key);
        return schemas.getIfPresent(key) != null
                || (miss != null && System.nanoTime() - miss.atNanos() < MISS_TRUSTED_NANOS);
    }

    /**
     * Asks for these schemas, and takes each out of the set as it is settled.
     *
     * @throws RegistryException.Unavailable with the rest still in the set
     */
    public void settle(Set<SchemaKey> keys, String subject) {
        // Damaged records name random ids, and one question rules out all that were never given.
        int highestId = keys.size() > MANY && someId >= 0 ? highestId(subject) : Integer.MAX_VALUE;
        for (Iterator<SchemaKey> rest = keys.iterator(); rest.hasNext(); ) {
            SchemaKey key = rest.next();
            if (key instanceof SchemaKey.Id id && (id.value() < 0 || id.value() > highestId)) {
                deny(key, ErrorCode.UNKNOWN_SCHEMA, unknown(key));
            } else if (!isSettled(key)) {
                fetch(key, subject);
            }
            rest.remove();
        }
    }

    private int highestId(String subject) {
        try {
            LockSupport.parkNanos(PAUSE_AFTER_MISS_NANOS);
            return registry.highestId(someId, subject).orElse(Integer.MAX_VALUE);
        } catch (RegistryException.Refused gone) {
            return Integer.MAX_VALUE;
        }
    }

    /** Shows whether the registry answers, which {@link RegistryClient#health} then tells. */
    public void probe(String subject) {
        try {
            registry.probe(subject);
        } catch (RegistryException.Unavailable recorded) {
            // The outage is in the client's health.
        }
    }

    Schema get(SchemaKey key, String subject) {
        Schema schema = schemas.getIfPresent(key);
        Miss miss = schema == null ? misses.get(key) : null;
        if (miss != null) {
            throw new BadRecordException(miss.code(), miss.message());
        }
        if (schema == null) {
            fetch(key, subject);
            return get(key, subject);
        }
        return schema;
    }

    void remember(RegistryClient.Registered registered, Schema schema) {
        schemas.put(new SchemaKey.Id(registered.id()), schema);
        if (registered.guid() != null) {
            schemas.put(new SchemaKey.Guid(registered.guid()), schema);
        }
        someId = registered.id();
    }

    private void fetch(SchemaKey key, String subject) {
        RegistryClient.Registered found;
        try {
            found = registry.byKey(key, subject);
        } catch (RegistryException.Refused refused) {
            deny(
                    key,
                    ErrorCode.UNKNOWN_SCHEMA,
                    refused.isNotFound()
                            ? unknown(key)
                            : "The registry refuses the schema " + key + ": " + refused.getMessage());
            LockSupport.parkNanos(PAUSE_AFTER_MISS_NANOS);
            return;
        }
        if (!found.type().equals("AVRO")) {
            deny(key, ErrorCode.UNDECODABLE, "The schema " + key + " is " + found.type() + ". Send Avro.");
            return;
        }
        try {
            schemas.put(key, Avro.parse(found.texts()));
        } catch (RuntimeException | StackOverflowError invalid) {
            deny(key, ErrorCode.UNDECODABLE, "The schema " + key + " is not valid Avro: " + invalid.getMessage());
        }
    }

    private void deny(SchemaKey key, ErrorCode code, String message) {
        misses.remove(key);
        misses.put(key, new Miss(code, message, System.nanoTime()));
    }

    private static String unknown(SchemaKey key) {
        return "The registry has no schema with " + key
                + ". Check that the producer uses the same registry; then run redrive.";
    }
}
