package dev.osculant.streams;

import org.apache.kafka.clients.consumer.ConsumerRecords;

/** What decides when the processors of one pipeline work, wait and commit. */
public record Pacing(TimeBudget budget, Watermark watermark, BacklogDetector backlog, CommitScheduler commits) {
    /** Runs on the stream thread, before any record of the poll is processed. */
    public void polled(ConsumerRecords<byte[], byte[]> records) {
        budget.polled();
        backlog.polled(records, System.currentTimeMillis());
    }
}
