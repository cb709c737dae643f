package dev.osculant.reference;

public enum ReferenceFrame {
    EME2000, GCRF, ICRF, TEME, TOD, MOD, ECLIPJ2000, ITRF, TDR;
    public static String complaint(String arg0) { throw null; }
    public dev.osculant.orbit.Vector3 fromEquatorial(dev.osculant.orbit.Vector3 arg0) { throw null; }
    public static boolean hasUnknownEquator(String arg0, String arg1) { throw null; }
    public boolean isInertial() { throw null; }
    public boolean isOfDate() { throw null; }
    public static ReferenceFrame named(String arg0) { throw null; }
    public static boolean turnsWithEarth(String arg0) { throw null; }
}
