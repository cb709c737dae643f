package dev.osculant.streams;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * The time that each stream thread may spend on tracking from one poll to the next, shared among its tasks. Streams
 * commits only between rounds over all the tasks, and heeds a shutdown or a rebalance only once it has worked off a whole
 * poll. It limits those by counting records, but one state can cost as much as a hundred thousand others.
 */
public final class TimeBudget {
    /** The most that one task's punctuator takes at once. */
    private static final long SLICE_NANOS = Duration.ofMillis(100).toNanos();

    /** Punctuators get one part in so many, since fresh records wait for them. */
    private static final int PARTS = 4;

    private final long recordNanos;
    private final long punctuatorNanos;
    private final LongSupplier clockNanos;
    private volatile boolean stopping;

    @SuppressWarnings("ThreadLocalUsage") // Each pipeline has a budget of its own.
    private final ThreadLocal<Account> accounts = ThreadLocal.withInitial(Account::new);

    /** What one thread has spent since its last poll. */
    private static final class Account {
        private long poll;
        private long bundles;
        private long onRecordsNanos;
        private long onPunctuatorsNanos;

        /** The jobs that got no time after the poll before, and so go first. */
        private Set<Job> owed = new HashSet<>();

        private Set<Job> refused = new HashSet<>();

        void renew() {
            poll++;
            onRecordsNanos = 0;
            onPunctuatorsNanos = 0;
            owed = refused;
            refused = new HashSet<>();
        }
    }

    public TimeBudget(Duration eachPoll) {
        this(eachPoll, System::nanoTime);
    }

    TimeBudget(Duration eachPoll, LongSupplier clockNanos) {
        punctuatorNanos = eachPoll.toNanos() / PARTS;
        recordNanos = eachPoll.toNanos() - punctuatorNanos;
        this.clockNanos = clockNanos;
    }

    /** A budget that never runs out. */
    public static TimeBudget unlimited() {
        return new TimeBudget(Duration.ofNanos(Long.MAX_VALUE));
    }

    /** This thread has polled records. */
    public void polled() {
        accounts.get().renew();
    }

    /** Leaves no time for anything, so that every thread soon gets to its last commit. */
    public void stop() {
        stopping = true;
    }

    /** Every processor calls this or {@link #spendOn} for each bundle. */
    public void noteRecords() {
        accounts.get().bundles++;
    }

    /** Works on each record while there is time, and defers the rest. */
    <T> void spendOn(List<T> records, Consumer<T> work, Consumer<T> defer) {
        Account account = accounts.get();
        account.bundles++;
        long startNanos = clockNanos.getAsLong();
        long leftNanos = recordNanos - account.onRecordsNanos;
        long spentNanos = 0;
        for (T record : records) {
            (spentNanos < leftNanos && !stopping ? work : defer).accept(record);
            spentNanos = clockNanos.getAsLong() - startNanos;
        }
        account.onRecordsNanos += spentNanos;
    }

    public Job newJob() {
        return new Job();
    }

    /** One task's long work, which its punctuator does a slice at a time. */
    public final class Job {
        private long askedInPoll = -1;
        private long askedAtBundle;
        private long ranInPoll = -1;

        private Job() {}

        /** Repeats a step while it gives true and there is time. Gives false once the step has. */
        public boolean runSlice(BooleanSupplier step) {
            Account account = accounts.get();
            // Streams does not show a poll that brings nothing, but makes one after each round without records.
            if (askedInPoll == account.poll && askedAtBundle == account.bundles) {
                account.renew();
            }
            askedInPoll = account.poll;
            askedAtBundle = account.bundles;
            if (stopping || !isAdmitted(account)) {
                return true;
            }
            ranInPoll = account.poll;
            long startNanos = clockNanos.getAsLong();
            long sliceNanos = Math.min(SLICE_NANOS, punctuatorNanos - account.onPunctuatorsNanos);
            long spentNanos;
            boolean more;
            do {
                more = step.getAsBoolean();
                spentNanos = clockNanos.getAsLong() - startNanos;
            } while (more && spentNanos < sliceNanos);
            account.onPunctuatorsNanos += spentNanos;
            return more;
        }

        private boolean isAdmitted(Account account) {
            if (!account.owed.isEmpty() && !account.owed.contains(this)) {
                return false;
            }
            if (account.onPunctuatorsNanos < punctuatorNanos) {
                account.owed.remove(this);
                return true;
            }
            if (ranInPoll != account.poll) {
                account.refused.add(this);
            }
            return false;
        }
    }
}
