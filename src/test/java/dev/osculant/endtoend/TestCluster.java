package dev.osculant.endtoend;

import java.nio.file.Path;

/** A Kafka cluster with a Schema Registry, for the end-to-end tests. */
interface TestCluster extends AutoCloseable {

    /** The embedded one, or with -Pcontainers the real images. */
    static TestCluster start(Path folder) {
        return Boolean.getBoolean("osculant.containers") ? new ContainerCluster() : new BrokerProcess(folder);
    }

    String bootstrapServers();

    String registryUrl();

    @Override
    void close();
}
