package dev.osculant.avro;

public class RawHeader extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public RawHeader() { super(); }
    public RawHeader(String arg0, java.nio.ByteBuffer arg1) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<RawHeader> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public void customDecode(org.apache.avro.io.ResolvingDecoder arg0) throws java.io.IOException { throw null; }
    public void customEncode(org.apache.avro.io.Encoder arg0) throws java.io.IOException { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static RawHeader fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<RawHeader> getDecoder() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<RawHeader> getEncoder() { throw null; }
    public String getKey() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public java.nio.ByteBuffer getValue() { throw null; }
    protected boolean hasCustomCoders() { throw null; }
    public int hashCode() { throw null; }
    public static RawHeader.Builder newBuilder() { throw null; }
    public static RawHeader.Builder newBuilder(RawHeader.Builder arg0) { throw null; }
    public static RawHeader.Builder newBuilder(RawHeader arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setKey(String arg0) { throw null; }
    public void setValue(java.nio.ByteBuffer arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<RawHeader> implements org.apache.avro.data.RecordBuilder<RawHeader> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public RawHeader build() { throw null; }
        public RawHeader.Builder clearKey() { throw null; }
        public RawHeader.Builder clearValue() { throw null; }
        public String getKey() { throw null; }
        public java.nio.ByteBuffer getValue() { throw null; }
        public boolean hasKey() { throw null; }
        public boolean hasValue() { throw null; }
        public RawHeader.Builder setKey(String arg0) { throw null; }
        public RawHeader.Builder setValue(java.nio.ByteBuffer arg0) { throw null; }
    }
}
