package dev.osculant.embedded;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports on 127.0.0.1. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    private Loopback() {}

    @SuppressWarnings("AddressSelection") // A literal has one address.
    static InetSocketAddress address(int port) {
        return new InetSocketAddress(HOST, port);
    }

    /** That port if it is free, or for 0 any free one. */
    public static int claim(int port, String flag) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(address(port));
            return socket.getLocalPort();
        } catch (IOException busy) {
            throw busy(port, flag, busy);
        }
    }

    static EmbeddedException busy(int port, String flag, IOException cause) {
        return new EmbeddedException(
                "Cannot listen on " + HOST + ":" + port + " (" + cause.getMessage()
                        + "). Stop what uses that port, or choose another with " + flag + ".",
                cause);
    }
}
