package dev.osculant.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, if a person is there and the work lasts long enough to need one. */
final class Progress implements AutoCloseable {
    private static final long DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int WIDTH = 78;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Terminal terminal;
    private final @Nullable ProgressBarBuilder builder;
    private final long startNanos = System.nanoTime();
    private @Nullable ProgressBar bar;
    private long done;

    private Progress(Terminal terminal, @Nullable Supplier<ProgressBarBuilder> shape) {
        this.terminal = terminal;
        this.builder = shape == null
                ? null
                : shape.get()
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(250)
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> terminal.err().print("\r" + line), WIDTH));
    }

    /** A total of 0 is an unknown one, which gets no bar. */
    static Progress ofBytes(Terminal terminal, long total) {
        return new Progress(
                terminal,
                total > 0 && terminal.showsProgress()
                        ? () -> new ProgressBarBuilder()
                                .setTaskName("Reading")
                                .setUnit(" kB", 1000)
                                .setInitialMax(total)
                        : null);
    }

    static Progress ofRecords(Terminal terminal, long total) {
        return new Progress(
                terminal,
                terminal.showsProgress()
                        ? () -> new ProgressBarBuilder()
                                .setTaskName("Replaying")
                                .setInitialMax(total)
                        : null);
    }

    void advanceBy(long more) {
        advanceTo(done + more);
    }

    void advanceTo(long position) {
        done = position;
        if (bar == null && builder != null && System.nanoTime() - startNanos > DELAY_NANOS) {
            bar = builder.build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    /** Makes room for a line of text. */
    void clear() {
        if (bar != null) {
            terminal.err().print(ERASE_LINE);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            clear();
        }
    }
}
