package dev.osculant.tracking.sorting;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Blocks in a temporary file. It is made only when it is needed, and is gone when the process ends, however that is. */
public final class ScratchFile implements BlockStore, AutoCloseable {
    /** So much is kept on the heap first, so that a small input needs no disk. */
    private static final int MEMORY_BYTES = 8 << 20;

    private final Path directory;
    private MemoryBlocks memory = new MemoryBlocks();
    private long memoryBytes;
    private @Nullable FileChannel file;
    private long size;

    /** The disk is full, or the folder cannot be written to. */
    public static final class UnusableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnusableException(Path directory, IOException cause) {
            super(
                    "Cannot sort the states in " + directory + " (" + cause.getMessage()
                            + "). That needs a writable folder with about 150 bytes free for each state.",
                    cause);
        }
    }

    public ScratchFile(Path directory) {
        this.directory = directory;
    }

    @Override
    public long add(byte[] block) {
        if (memoryBytes < MEMORY_BYTES) {
            memoryBytes += block.length;
            return -1 - memory.add(block);
        }
        long handle = size;
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + block.length)
                .putInt(block.length)
                .put(block)
                .flip();
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile(Files.createDirectories(directory), "osculant-", ".sort"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            while (bytes.hasRemaining()) {
                size += file.write(bytes, size);
            }
        } catch (IOException failure) {
            throw new UnusableException(directory, failure);
        }
        return handle;
    }

    @Override
    public byte[] get(long handle) {
        return handle < 0
                ? memory.get(-1 - handle)
                : read(handle + Integer.BYTES, read(handle, Integer.BYTES).getInt(0))
                        .array();
    }

    /** Lets the room of all the blocks so far be used again. */
    void reset() {
        size = 0;
        memory = new MemoryBlocks();
        memoryBytes = 0;
    }

    private ByteBuffer read(long position, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (requireNonNull(file).read(bytes, position + bytes.position()) < 0) {
                    throw new IOException("the file has been cut short");
                }
            }
        } catch (IOException failure) {
            throw new UnusableException(directory, failure);
        }
        return bytes;
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            throw new UnusableException(directory, failure);
        }
    }
}
