package dev.osculant.avro;

public class Revolution extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public Revolution() { super(); }
    public Revolution(String arg0, Integer arg1, Long arg2, java.time.Instant arg3, java.time.Instant arg4, Double arg5, Double arg6, Double arg7, Double arg8, Double arg9, Double arg10, java.time.Instant arg11, Double arg12, Method arg13, String arg14, String arg15) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<Revolution> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static Revolution fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public String getCenter() { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public org.apache.avro.Conversion<?> getConversion(int arg0) { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<Revolution> getDecoder() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<Revolution> getEncoder() { throw null; }
    public java.time.Instant getEnd() { throw null; }
    public String getFrame() { throw null; }
    public double getMaxRadiusKm() { throw null; }
    public double getMeanArgPeriapsisDeg() { throw null; }
    public double getMeanEccentricity() { throw null; }
    public double getMeanInclinationDeg() { throw null; }
    public double getMeanRaanDeg() { throw null; }
    public double getMeanSemiMajorAxisKm() { throw null; }
    public Method getMethod() { throw null; }
    public double getMinRadiusKm() { throw null; }
    public long getNumber() { throw null; }
    public String getSatelliteId() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public java.time.Instant getStart() { throw null; }
    public java.time.Instant getTimeOfMinRadius() { throw null; }
    public int getTrack() { throw null; }
    public int hashCode() { throw null; }
    public static Revolution.Builder newBuilder() { throw null; }
    public static Revolution.Builder newBuilder(Revolution.Builder arg0) { throw null; }
    public static Revolution.Builder newBuilder(Revolution arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setCenter(String arg0) { throw null; }
    public void setEnd(java.time.Instant arg0) { throw null; }
    public void setFrame(String arg0) { throw null; }
    public void setMaxRadiusKm(double arg0) { throw null; }
    public void setMeanArgPeriapsisDeg(double arg0) { throw null; }
    public void setMeanEccentricity(double arg0) { throw null; }
    public void setMeanInclinationDeg(double arg0) { throw null; }
    public void setMeanRaanDeg(double arg0) { throw null; }
    public void setMeanSemiMajorAxisKm(double arg0) { throw null; }
    public void setMethod(Method arg0) { throw null; }
    public void setMinRadiusKm(double arg0) { throw null; }
    public void setNumber(long arg0) { throw null; }
    public void setSatelliteId(String arg0) { throw null; }
    public void setStart(java.time.Instant arg0) { throw null; }
    public void setTimeOfMinRadius(java.time.Instant arg0) { throw null; }
    public void setTrack(int arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<Revolution> implements org.apache.avro.data.RecordBuilder<Revolution> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public Revolution build() { throw null; }
        public Revolution.Builder clearCenter() { throw null; }
        public Revolution.Builder clearEnd() { throw null; }
        public Revolution.Builder clearFrame() { throw null; }
        public Revolution.Builder clearMaxRadiusKm() { throw null; }
        public Revolution.Builder clearMeanArgPeriapsisDeg() { throw null; }
        public Revolution.Builder clearMeanEccentricity() { throw null; }
        public Revolution.Builder clearMeanInclinationDeg() { throw null; }
        public Revolution.Builder clearMeanRaanDeg() { throw null; }
        public Revolution.Builder clearMeanSemiMajorAxisKm() { throw null; }
        public Revolution.Builder clearMethod() { throw null; }
        public Revolution.Builder clearMinRadiusKm() { throw null; }
        public Revolution.Builder clearNumber() { throw null; }
        public Revolution.Builder clearSatelliteId() { throw null; }
        public Revolution.Builder clearStart() { throw null; }
        public Revolution.Builder clearTimeOfMinRadius() { throw null; }
        public Revolution.Builder clearTrack() { throw null; }
        public String getCenter() { throw null; }
        public java.time.Instant getEnd() { throw null; }
        public String getFrame() { throw null; }
        public double getMaxRadiusKm() { throw null; }
        public double getMeanArgPeriapsisDeg() { throw null; }
        public double getMeanEccentricity() { throw null; }
        public double getMeanInclinationDeg() { throw null; }
        public double getMeanRaanDeg() { throw null; }
        public double getMeanSemiMajorAxisKm() { throw null; }
        public Method getMethod() { throw null; }
        public double getMinRadiusKm() { throw null; }
        public long getNumber() { throw null; }
        public String getSatelliteId() { throw null; }
        public java.time.Instant getStart() { throw null; }
        public java.time.Instant getTimeOfMinRadius() { throw null; }
        public int getTrack() { throw null; }
        public boolean hasCenter() { throw null; }
        public boolean hasEnd() { throw null; }
        public boolean hasFrame() { throw null; }
        public boolean hasMaxRadiusKm() { throw null; }
        public boolean hasMeanArgPeriapsisDeg() { throw null; }
        public boolean hasMeanEccentricity() { throw null; }
        public boolean hasMeanInclinationDeg() { throw null; }
        public boolean hasMeanRaanDeg() { throw null; }
        public boolean hasMeanSemiMajorAxisKm() { throw null; }
        public boolean hasMethod() { throw null; }
        public boolean hasMinRadiusKm() { throw null; }
        public boolean hasNumber() { throw null; }
        public boolean hasSatelliteId() { throw null; }
        public boolean hasStart() { throw null; }
        public boolean hasTimeOfMinRadius() { throw null; }
        public boolean hasTrack() { throw null; }
        public Revolution.Builder setCenter(String arg0) { throw null; }
        public Revolution.Builder setEnd(java.time.Instant arg0) { throw null; }
        public Revolution.Builder setFrame(String arg0) { throw null; }
        public Revolution.Builder setMaxRadiusKm(double arg0) { throw null; }
        public Revolution.Builder setMeanArgPeriapsisDeg(double arg0) { throw null; }
        public Revolution.Builder setMeanEccentricity(double arg0) { throw null; }
        public Revolution.Builder setMeanInclinationDeg(double arg0) { throw null; }
        public Revolution.Builder setMeanRaanDeg(double arg0) { throw null; }
        public Revolution.Builder setMeanSemiMajorAxisKm(double arg0) { throw null; }
        public Revolution.Builder setMethod(Method arg0) { throw null; }
        public Revolution.Builder setMinRadiusKm(double arg0) { throw null; }
        public Revolution.Builder setNumber(long arg0) { throw null; }
        public Revolution.Builder setSatelliteId(String arg0) { throw null; }
        public Revolution.Builder setStart(java.time.Instant arg0) { throw null; }
        public Revolution.Builder setTimeOfMinRadius(java.time.Instant arg0) { throw null; }
        public Revolution.Builder setTrack(int arg0) { throw null; }
    }
}
