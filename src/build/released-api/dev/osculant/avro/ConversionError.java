package dev.osculant.avro;

public class ConversionError extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public ConversionError() { super(); }
    public ConversionError(ErrorCode arg0, String arg1, String arg2, java.time.Instant arg3, String arg4, Integer arg5, Long arg6, java.nio.ByteBuffer arg7, java.nio.ByteBuffer arg8, java.util.List<RawHeader> arg9, Boolean arg10) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<ConversionError> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static ConversionError fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public ErrorCode getCode() { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<ConversionError> getDecoder() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<ConversionError> getEncoder() { throw null; }
    public java.time.Instant getEpoch() { throw null; }
    public String getMessage() { throw null; }
    public java.util.List<RawHeader> getRawHeaders() { throw null; }
    public java.nio.ByteBuffer getRawKey() { throw null; }
    public boolean getRawTruncated() { throw null; }
    public java.nio.ByteBuffer getRawValue() { throw null; }
    public String getSatelliteId() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public long getSourceOffset() { throw null; }
    public Integer getSourcePartition() { throw null; }
    public String getSourceTopic() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public int hashCode() { throw null; }
    public static ConversionError.Builder newBuilder() { throw null; }
    public static ConversionError.Builder newBuilder(ConversionError.Builder arg0) { throw null; }
    public static ConversionError.Builder newBuilder(ConversionError arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setCode(ErrorCode arg0) { throw null; }
    public void setEpoch(java.time.Instant arg0) { throw null; }
    public void setMessage(String arg0) { throw null; }
    public void setRawHeaders(java.util.List<RawHeader> arg0) { throw null; }
    public void setRawKey(java.nio.ByteBuffer arg0) { throw null; }
    public void setRawTruncated(boolean arg0) { throw null; }
    public void setRawValue(java.nio.ByteBuffer arg0) { throw null; }
    public void setSatelliteId(String arg0) { throw null; }
    public void setSourceOffset(long arg0) { throw null; }
    public void setSourcePartition(Integer arg0) { throw null; }
    public void setSourceTopic(String arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<ConversionError> implements org.apache.avro.data.RecordBuilder<ConversionError> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public ConversionError build() { throw null; }
        public ConversionError.Builder clearCode() { throw null; }
        public ConversionError.Builder clearEpoch() { throw null; }
        public ConversionError.Builder clearMessage() { throw null; }
        public ConversionError.Builder clearRawHeaders() { throw null; }
        public ConversionError.Builder clearRawKey() { throw null; }
        public ConversionError.Builder clearRawTruncated() { throw null; }
        public ConversionError.Builder clearRawValue() { throw null; }
        public ConversionError.Builder clearSatelliteId() { throw null; }
        public ConversionError.Builder clearSourceOffset() { throw null; }
        public ConversionError.Builder clearSourcePartition() { throw null; }
        public ConversionError.Builder clearSourceTopic() { throw null; }
        public ErrorCode getCode() { throw null; }
        public java.time.Instant getEpoch() { throw null; }
        public String getMessage() { throw null; }
        public java.util.List<RawHeader> getRawHeaders() { throw null; }
        public java.nio.ByteBuffer getRawKey() { throw null; }
        public boolean getRawTruncated() { throw null; }
        public java.nio.ByteBuffer getRawValue() { throw null; }
        public String getSatelliteId() { throw null; }
        public long getSourceOffset() { throw null; }
        public Integer getSourcePartition() { throw null; }
        public String getSourceTopic() { throw null; }
        public boolean hasCode() { throw null; }
        public boolean hasEpoch() { throw null; }
        public boolean hasMessage() { throw null; }
        public boolean hasRawHeaders() { throw null; }
        public boolean hasRawKey() { throw null; }
        public boolean hasRawTruncated() { throw null; }
        public boolean hasRawValue() { throw null; }
        public boolean hasSatelliteId() { throw null; }
        public boolean hasSourceOffset() { throw null; }
        public boolean hasSourcePartition() { throw null; }
        public boolean hasSourceTopic() { throw null; }
        public ConversionError.Builder setCode(ErrorCode arg0) { throw null; }
        public ConversionError.Builder setEpoch(java.time.Instant arg0) { throw null; }
        public ConversionError.Builder setMessage(String arg0) { throw null; }
        public ConversionError.Builder setRawHeaders(java.util.List<RawHeader> arg0) { throw null; }
        public ConversionError.Builder setRawKey(java.nio.ByteBuffer arg0) { throw null; }
        public ConversionError.Builder setRawTruncated(boolean arg0) { throw null; }
        public ConversionError.Builder setRawValue(java.nio.ByteBuffer arg0) { throw null; }
        public ConversionError.Builder setSatelliteId(String arg0) { throw null; }
        public ConversionError.Builder setSourceOffset(long arg0) { throw null; }
        public ConversionError.Builder setSourcePartition(Integer arg0) { throw null; }
        public ConversionError.Builder setSourceTopic(String arg0) { throw null; }
    }
}
