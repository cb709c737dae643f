package dev.osculant.avro;

public class PeriapsisPassage extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public PeriapsisPassage() { super(); }
    public PeriapsisPassage(String arg0, Integer arg1, Long arg2, java.time.Instant arg3, Double arg4, Double arg5, Method arg6, Double arg7, Boolean arg8, java.time.Instant arg9) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<PeriapsisPassage> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static PeriapsisPassage fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public org.apache.avro.Conversion<?> getConversion(int arg0) { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<PeriapsisPassage> getDecoder() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<PeriapsisPassage> getEncoder() { throw null; }
    public Method getMethod() { throw null; }
    public java.time.Instant getNextTime() { throw null; }
    public long getNumber() { throw null; }
    public double getRadiusKm() { throw null; }
    public String getSatelliteId() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public double getSpeedKmS() { throw null; }
    public java.time.Instant getTime() { throw null; }
    public int getTrack() { throw null; }
    public double getUncertaintyS() { throw null; }
    public boolean getWellDefined() { throw null; }
    public int hashCode() { throw null; }
    public static PeriapsisPassage.Builder newBuilder() { throw null; }
    public static PeriapsisPassage.Builder newBuilder(PeriapsisPassage.Builder arg0) { throw null; }
    public static PeriapsisPassage.Builder newBuilder(PeriapsisPassage arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setMethod(Method arg0) { throw null; }
    public void setNextTime(java.time.Instant arg0) { throw null; }
    public void setNumber(long arg0) { throw null; }
    public void setRadiusKm(double arg0) { throw null; }
    public void setSatelliteId(String arg0) { throw null; }
    public void setSpeedKmS(double arg0) { throw null; }
    public void setTime(java.time.Instant arg0) { throw null; }
    public void setTrack(int arg0) { throw null; }
    public void setUncertaintyS(double arg0) { throw null; }
    public void setWellDefined(boolean arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<PeriapsisPassage> implements org.apache.avro.data.RecordBuilder<PeriapsisPassage> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public PeriapsisPassage build() { throw null; }
        public PeriapsisPassage.Builder clearMethod() { throw null; }
        public PeriapsisPassage.Builder clearNextTime() { throw null; }
        public PeriapsisPassage.Builder clearNumber() { throw null; }
        public PeriapsisPassage.Builder clearRadiusKm() { throw null; }
        public PeriapsisPassage.Builder clearSatelliteId() { throw null; }
        public PeriapsisPassage.Builder clearSpeedKmS() { throw null; }
        public PeriapsisPassage.Builder clearTime() { throw null; }
        public PeriapsisPassage.Builder clearTrack() { throw null; }
        public PeriapsisPassage.Builder clearUncertaintyS() { throw null; }
        public PeriapsisPassage.Builder clearWellDefined() { throw null; }
        public Method getMethod() { throw null; }
        public java.time.Instant getNextTime() { throw null; }
        public long getNumber() { throw null; }
        public double getRadiusKm() { throw null; }
        public String getSatelliteId() { throw null; }
        public double getSpeedKmS() { throw null; }
        public java.time.Instant getTime() { throw null; }
        public int getTrack() { throw null; }
        public double getUncertaintyS() { throw null; }
        public boolean getWellDefined() { throw null; }
        public boolean hasMethod() { throw null; }
        public boolean hasNextTime() { throw null; }
        public boolean hasNumber() { throw null; }
        public boolean hasRadiusKm() { throw null; }
        public boolean hasSatelliteId() { throw null; }
        public boolean hasSpeedKmS() { throw null; }
        public boolean hasTime() { throw null; }
        public boolean hasTrack() { throw null; }
        public boolean hasUncertaintyS() { throw null; }
        public boolean hasWellDefined() { throw null; }
        public PeriapsisPassage.Builder setMethod(Method arg0) { throw null; }
        public PeriapsisPassage.Builder setNextTime(java.time.Instant arg0) { throw null; }
        public PeriapsisPassage.Builder setNumber(long arg0) { throw null; }
        public PeriapsisPassage.Builder setRadiusKm(double arg0) { throw null; }
        public PeriapsisPassage.Builder setSatelliteId(String arg0) { throw null; }
        public PeriapsisPassage.Builder setSpeedKmS(double arg0) { throw null; }
        public PeriapsisPassage.Builder setTime(java.time.Instant arg0) { throw null; }
        public PeriapsisPassage.Builder setTrack(int arg0) { throw null; }
        public PeriapsisPassage.Builder setUncertaintyS(double arg0) { throw null; }
        public PeriapsisPassage.Builder setWellDefined(boolean arg0) { throw null; }
    }
}
