package dev.osculant.settings;

/** A setting that is unknown, or whose value cannot be used. The message names it and the remedy. */
public final class SettingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SettingException(String message) {
        super(message);
    }
}
