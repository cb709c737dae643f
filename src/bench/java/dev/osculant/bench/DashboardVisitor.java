package dev.osculant.bench;

import dev.osculant.topics.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Makes the requests of an open fleet page, at its pace. A browser itself would run on another machine. */
final class DashboardVisitor implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2, Threads.named("visitor"));
    private final AtomicInteger answers = new AtomicInteger();

    DashboardVisitor(String url) {
        timer.execute(() -> Stream.of("alerts?limit=30", "errors?limit=30", "events?kinds=alerts,errors")
                .forEach(path -> fetch(url + "api/" + path)));
        timer.scheduleWithFixedDelay(
                () -> Stream.of("status", "satellites?limit=50").forEach(path -> fetch(url + "api/" + path)),
                0,
                2,
                TimeUnit.SECONDS);
    }

    private void fetch(String url) {
        try (InputStream body = URI.create(url).toURL().openStream()) {
            body.transferTo(OutputStream.nullOutputStream());
            answers.incrementAndGet();
        } catch (IOException unanswered) {
            // The page would try again too, and check() sees if nothing ever answers.
        }
    }

    void check() {
        Report.check("dashboard answers, up to", Math.min(answers.get(), 10), 10);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
