package dev.osculant.embedded;

import dev.osculant.settings.Keys;
import dev.osculant.settings.RegistryKeys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** The embedded broker and registry together, with their data under one directory. */
public final class EmbeddedCluster implements AutoCloseable {
    private final FileChannel lock;
    private final EmbeddedRegistry registry;
    private final EmbeddedKafka kafka;

    /** A port of 0 takes a free one. */
    public EmbeddedCluster(Path directory, int kafkaPort, int registryPort) {
        lock = lock(directory);
        EmbeddedRegistry started = null;
        try {
            started = new EmbeddedRegistry(directory.resolve("schemas.jsonl"), registryPort);
            kafka = new EmbeddedKafka(directory.resolve("kafka"), kafkaPort, Map.of());
            registry = started;
        } catch (RuntimeException failure) {
            if (started != null) {
                started.close();
            }
            unlock();
            throw failure;
        }
    }

    private static FileChannel lock(Path directory) {
        try {
            FileChannel file = FileChannel.open(
                    Files.createDirectories(directory).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (file.tryLock() == null) {
                file.close();
                throw new EmbeddedException(
                        "Another broker is using " + directory + ". Stop it, or choose another --dir.", null);
            }
            return file;
        } catch (IOException unusable) {
            throw new EmbeddedException(
                    "Cannot keep data in " + directory + " ("
                            + unusable.getClass().getSimpleName() + "). Choose a writable folder with --dir.",
                    unusable);
        }
    }

    /** The settings by which a client reaches this cluster. */
    public Map<String, String> clientSettings() {
        return Map.of(Keys.BOOTSTRAP_SERVERS.key(), kafka.bootstrapServers(), RegistryKeys.URLS.key(), registry.url());
    }

    @Override
    public void close() {
        registry.close();
        kafka.close();
        unlock();
    }

    private void unlock() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
