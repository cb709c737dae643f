package dev.osculant.avro;

public class OrbitAlert extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public OrbitAlert() { super(); }
    public OrbitAlert(String arg0, AlertKind arg1, java.time.Instant arg2, Boolean arg3, String arg4, java.time.Instant arg5, java.time.Instant arg6, Double arg7, Double arg8) { super(); }
    public OrbitAlert(String arg0, AlertKind arg1, java.time.Instant arg2, Boolean arg3, String arg4, java.time.Instant arg5, java.time.Instant arg6, Double arg7, Double arg8, java.time.Instant arg9) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<OrbitAlert> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static OrbitAlert fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public boolean getCleared() { throw null; }
    public org.apache.avro.Conversion<?> getConversion(int arg0) { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<OrbitAlert> getDecoder() { throw null; }
    public Double getDeltaVMS() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<OrbitAlert> getEncoder() { throw null; }
    public java.time.Instant getEpoch() { throw null; }
    public AlertKind getKind() { throw null; }
    public String getMessage() { throw null; }
    public Double getPeriapsisAltitudeKm() { throw null; }
    public java.time.Instant getPredictedTime() { throw null; }
    public String getSatelliteId() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public java.time.Instant getWindowEnd() { throw null; }
    public java.time.Instant getWindowStart() { throw null; }
    public int hashCode() { throw null; }
    public static OrbitAlert.Builder newBuilder() { throw null; }
    public static OrbitAlert.Builder newBuilder(OrbitAlert.Builder arg0) { throw null; }
    public static OrbitAlert.Builder newBuilder(OrbitAlert arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setCleared(boolean arg0) { throw null; }
    public void setDeltaVMS(Double arg0) { throw null; }
    public void setEpoch(java.time.Instant arg0) { throw null; }
    public void setKind(AlertKind arg0) { throw null; }
    public void setMessage(String arg0) { throw null; }
    public void setPeriapsisAltitudeKm(Double arg0) { throw null; }
    public void setPredictedTime(java.time.Instant arg0) { throw null; }
    public void setSatelliteId(String arg0) { throw null; }
    public void setWindowEnd(java.time.Instant arg0) { throw null; }
    public void setWindowStart(java.time.Instant arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<OrbitAlert> implements org.apache.avro.data.RecordBuilder<OrbitAlert> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public OrbitAlert build() { throw null; }
        public OrbitAlert.Builder clearCleared() { throw null; }
        public OrbitAlert.Builder clearDeltaVMS() { throw null; }
        public OrbitAlert.Builder clearEpoch() { throw null; }
        public OrbitAlert.Builder clearKind() { throw null; }
        public OrbitAlert.Builder clearMessage() { throw null; }
        public OrbitAlert.Builder clearPeriapsisAltitudeKm() { throw null; }
        public OrbitAlert.Builder clearPredictedTime() { throw null; }
        public OrbitAlert.Builder clearSatelliteId() { throw null; }
        public OrbitAlert.Builder clearWindowEnd() { throw null; }
        public OrbitAlert.Builder clearWindowStart() { throw null; }
        public boolean getCleared() { throw null; }
        public Double getDeltaVMS() { throw null; }
        public java.time.Instant getEpoch() { throw null; }
        public AlertKind getKind() { throw null; }
        public String getMessage() { throw null; }
        public Double getPeriapsisAltitudeKm() { throw null; }
        public java.time.Instant getPredictedTime() { throw null; }
        public String getSatelliteId() { throw null; }
        public java.time.Instant getWindowEnd() { throw null; }
        public java.time.Instant getWindowStart() { throw null; }
        public boolean hasCleared() { throw null; }
        public boolean hasDeltaVMS() { throw null; }
        public boolean hasEpoch() { throw null; }
        public boolean hasKind() { throw null; }
        public boolean hasMessage() { throw null; }
        public boolean hasPeriapsisAltitudeKm() { throw null; }
        public boolean hasPredictedTime() { throw null; }
        public boolean hasSatelliteId() { throw null; }
        public boolean hasWindowEnd() { throw null; }
        public boolean hasWindowStart() { throw null; }
        public OrbitAlert.Builder setCleared(boolean arg0) { throw null; }
        public OrbitAlert.Builder setDeltaVMS(Double arg0) { throw null; }
        public OrbitAlert.Builder setEpoch(java.time.Instant arg0) { throw null; }
        public OrbitAlert.Builder setKind(AlertKind arg0) { throw null; }
        public OrbitAlert.Builder setMessage(String arg0) { throw null; }
        public OrbitAlert.Builder setPeriapsisAltitudeKm(Double arg0) { throw null; }
        public OrbitAlert.Builder setPredictedTime(java.time.Instant arg0) { throw null; }
        public OrbitAlert.Builder setSatelliteId(String arg0) { throw null; }
        public OrbitAlert.Builder setWindowEnd(java.time.Instant arg0) { throw null; }
        public OrbitAlert.Builder setWindowStart(java.time.Instant arg0) { throw null; }
    }
}
