package dev.osculant.reference;

public enum TimeFormat {
    JD, MJD, GMAT_MJD, UNIX, UNIX_MS, UNIX_US, UNIX_NS, GPS_SECONDS, J2000_SECONDS, DMY, MDY;
    public static final String LABELS = null;
    public String label() { throw null; }
    public static TimeFormat likelyFor(double arg0) { throw null; }
    public static TimeFormat named(String arg0) { throw null; }
    public double unitUs() { throw null; }
    public TimeSystem usualScale() { throw null; }
}
