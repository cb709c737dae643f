package dev.osculant.tracking.sorting;

/** Somewhere to keep blocks of bytes that do not fit in memory. */
public interface BlockStore {

    /** Gives the handle by which to get the block back. */
    long add(byte[] block);

    byte[] get(long handle);
}
