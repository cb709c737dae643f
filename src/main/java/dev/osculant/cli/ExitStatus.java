package dev.osculant.cli;

import dev.osculant.settings.SettingException;
import dev.osculant.topics.ClusterException;
import java.io.UncheckedIOException;

/** The exit statuses, and the one line that goes with a failure. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int USAGE = 2;
    static final int ROWS_REJECTED = 3;

    private ExitStatus() {}

    static int report(Exception failure, Terminal terminal) {
        // Whoever reads the output has seen enough, as with head.
        if (failure instanceof UncheckedIOException
                && String.valueOf(failure.getMessage()).contains("Broken pipe")) {
            return DONE;
        }
        boolean ours = failure.getClass().getName().startsWith("dev.osculant.");
        terminal.complain(
                ours
                        ? String.valueOf(failure.getMessage())
                        : "Failed with " + ClusterException.rootOf(failure)
                                + ". For the details, add --set log.level=debug.");
        terminal.trace(failure);
        return failure instanceof SettingException ? USAGE : FAILED;
    }
}
