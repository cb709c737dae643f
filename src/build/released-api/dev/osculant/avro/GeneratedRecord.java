package dev.osculant.avro;

public abstract class GeneratedRecord extends org.apache.avro.specific.SpecificRecordBase {
    protected GeneratedRecord() { super(); }
    public static void trustAll() { throw null; }
}
