package dev.osculant.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Turns SIGINT and SIGTERM into a request to stop. A shutdown hook could close things too, but could not end with
 * status 0, which supervisors take as the sign of a clean stop.
 */
final class Signals {
    private static final int INTERRUPTED = 130;

    private Signals() {}

    /** A second signal ends the process at once. */
    static void onStop(CompletableFuture<Void> stop) {
        Consumer<Object> action = signal -> {
            if (!stop.complete(null)) {
                System.exit(INTERRUPTED);
            }
        };
        // By reflection, because javac's warning about this supported but internal class cannot be suppressed.
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle accept = MethodHandles.publicLookup()
                    .findVirtual(Consumer.class, "accept", MethodType.methodType(void.class, Object.class));
            for (String name : List.of("INT", "TERM")) {
                signal.getMethod("handle", signal, handler)
                        .invoke(
                                null,
                                signal.getConstructor(String.class).newInstance(name),
                                MethodHandleProxies.asInterfaceInstance(handler, accept.bindTo(action)));
            }
        } catch (ReflectiveOperationException unsupported) {
            throw new IllegalStateException(
                    "This JVM lacks the jdk.unsupported module, or was started with -Xrs", unsupported);
        }
    }
}
