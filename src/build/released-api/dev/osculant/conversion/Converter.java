package dev.osculant.conversion;

public final class Converter {
    public Converter() { super(); }
    public Converter(dev.osculant.reference.LeapSeconds arg0, dev.osculant.reference.FrameRotator arg1, dev.osculant.reference.ReferenceFrame arg2, boolean arg3) { super(); }
    public static InertialState alreadyConverted(SatelliteState arg0) { throw null; }
    public static Rejection checkLabels(SatelliteState arg0) { throw null; }
    public Outcome convert(Reading arg0) { throw null; }
    public static String unknownCenter(String arg0) { throw null; }
    public Converter withBrouwerElements(boolean arg0) { throw null; }
    public Converter withOutputFrame(dev.osculant.reference.ReferenceFrame arg0) { throw null; }
}
