package dev.osculant.endtoend;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** A broker for all of a class's tests, and for each test a deployment that is named after it. */
abstract class OnOneBroker {
    @TempDir
    static Path folder;

    static BrokerProcess broker;

    String group;
    Deployment live;

    @BeforeAll
    static void startBroker() {
        broker = new BrokerProcess(folder);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void createDeployment(TestInfo test) {
        group = test.getTestMethod().orElseThrow().getName();
        live = new Deployment(broker, folder, group);
    }

    @AfterEach
    void closeDeployment() {
        live.close();
    }
}
