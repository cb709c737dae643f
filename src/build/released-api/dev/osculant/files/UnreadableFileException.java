package dev.osculant.files;

public final class UnreadableFileException extends RuntimeException {
    public UnreadableFileException(String arg0) { super(); }
}
