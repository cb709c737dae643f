package dev.osculant.files;

public interface RowSink {
    default public void assumption(String arg0, String arg1) { throw null; }
    default public boolean awaitsCovariances() { throw null; }
    public abstract void note(String arg0);
    public abstract void row(dev.osculant.conversion.Reading arg0, long arg1, String arg2);
}
