package dev.osculant.output;

import dev.osculant.records.Fields;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Turns records into text a batch at a time on other threads, and writes the batches in order. Printing the numbers of
 * an orbit is the largest cost of converting a file.
 */
final class BatchWriter implements RecordWriter {
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
    private static final ExecutorService FORMATTERS = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "osculant-format");
        thread.setDaemon(true);
        return thread;
    });

    private final Function<List<Fields>, byte[]> format;
    private final int batchSize;
    private final OutputStream out;
    private final Deque<CompletableFuture<byte[]>> underWay = new ArrayDeque<>();
    private List<Fields> batch = new ArrayList<>();

    BatchWriter(byte[] header, Function<List<Fields>, byte[]> format, int batchSize, OutputStream out) {
        this.format = format;
        this.batchSize = batchSize;
        this.out = out;
        underWay.add(CompletableFuture.completedFuture(header));
    }

    @Override
    public void write(Fields record) {
        batch.add(record);
        if (batch.size() == batchSize) {
            List<Fields> full = batch;
            batch = new ArrayList<>(batchSize);
            underWay.add(CompletableFuture.supplyAsync(() -> format.apply(full), FORMATTERS));
            writeAllBut(4 * THREADS);
        }
    }

    @Override
    public void flush() {
        underWay.add(CompletableFuture.completedFuture(format.apply(batch)));
        batch.clear();
        writeAllBut(0);
    }

    private void writeAllBut(int batches) {
        try {
            while (underWay.size() > batches) {
                out.write(underWay.remove().join());
            }
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
