package dev.osculant.avro;

public enum AlertKind implements org.apache.avro.generic.GenericEnumSymbol<AlertKind> {
    LOW_PERIAPSIS, IMPACT, ESCAPE, CAPTURE, MANEUVER, TRACK_GAP, UNKNOWN, THRUST, REENTRY, INCONSISTENT_STATES;
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
}
