package dev.osculant.avro;

public class StateVector extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public StateVector() { super(); }
    public StateVector(String arg0, java.time.Instant arg1, Double arg2, Double arg3, Double arg4, Double arg5, Double arg6, Double arg7, String arg8, String arg9, Double arg10) { super(); }
    public StateVector(String arg0, java.time.Instant arg1, Double arg2, Double arg3, Double arg4, Double arg5, Double arg6, Double arg7, String arg8, String arg9, Double arg10, java.util.List<Double> arg11, String arg12) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<StateVector> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static StateVector fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public String getCenter() { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public org.apache.avro.Conversion<?> getConversion(int arg0) { throw null; }
    public java.util.List<Double> getCovariance() { throw null; }
    public String getCovarianceFrame() { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<StateVector> getDecoder() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<StateVector> getEncoder() { throw null; }
    public java.time.Instant getEpoch() { throw null; }
    public String getFrame() { throw null; }
    public Double getMuKm3S2() { throw null; }
    public String getSatelliteId() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public double getVxKmS() { throw null; }
    public double getVyKmS() { throw null; }
    public double getVzKmS() { throw null; }
    public double getXKm() { throw null; }
    public double getYKm() { throw null; }
    public double getZKm() { throw null; }
    public int hashCode() { throw null; }
    public static StateVector.Builder newBuilder() { throw null; }
    public static StateVector.Builder newBuilder(StateVector.Builder arg0) { throw null; }
    public static StateVector.Builder newBuilder(StateVector arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setCenter(String arg0) { throw null; }
    public void setCovariance(java.util.List<Double> arg0) { throw null; }
    public void setCovarianceFrame(String arg0) { throw null; }
    public void setEpoch(java.time.Instant arg0) { throw null; }
    public void setFrame(String arg0) { throw null; }
    public void setMuKm3S2(Double arg0) { throw null; }
    public void setSatelliteId(String arg0) { throw null; }
    public void setVxKmS(double arg0) { throw null; }
    public void setVyKmS(double arg0) { throw null; }
    public void setVzKmS(double arg0) { throw null; }
    public void setXKm(double arg0) { throw null; }
    public void setYKm(double arg0) { throw null; }
    public void setZKm(double arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<StateVector> implements org.apache.avro.data.RecordBuilder<StateVector> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public StateVector build() { throw null; }
        public StateVector.Builder clearCenter() { throw null; }
        public StateVector.Builder clearCovariance() { throw null; }
        public StateVector.Builder clearCovarianceFrame() { throw null; }
        public StateVector.Builder clearEpoch() { throw null; }
        public StateVector.Builder clearFrame() { throw null; }
        public StateVector.Builder clearMuKm3S2() { throw null; }
        public StateVector.Builder clearSatelliteId() { throw null; }
        public StateVector.Builder clearVxKmS() { throw null; }
        public StateVector.Builder clearVyKmS() { throw null; }
        public StateVector.Builder clearVzKmS() { throw null; }
        public StateVector.Builder clearXKm() { throw null; }
        public StateVector.Builder clearYKm() { throw null; }
        public StateVector.Builder clearZKm() { throw null; }
        public String getCenter() { throw null; }
        public java.util.List<Double> getCovariance() { throw null; }
        public String getCovarianceFrame() { throw null; }
        public java.time.Instant getEpoch() { throw null; }
        public String getFrame() { throw null; }
        public Double getMuKm3S2() { throw null; }
        public String getSatelliteId() { throw null; }
        public double getVxKmS() { throw null; }
        public double getVyKmS() { throw null; }
        public double getVzKmS() { throw null; }
        public double getXKm() { throw null; }
        public double getYKm() { throw null; }
        public double getZKm() { throw null; }
        public boolean hasCenter() { throw null; }
        public boolean hasCovariance() { throw null; }
        public boolean hasCovarianceFrame() { throw null; }
        public boolean hasEpoch() { throw null; }
        public boolean hasFrame() { throw null; }
        public boolean hasMuKm3S2() { throw null; }
        public boolean hasSatelliteId() { throw null; }
        public boolean hasVxKmS() { throw null; }
        public boolean hasVyKmS() { throw null; }
        public boolean hasVzKmS() { throw null; }
        public boolean hasXKm() { throw null; }
        public boolean hasYKm() { throw null; }
        public boolean hasZKm() { throw null; }
        public StateVector.Builder setCenter(String arg0) { throw null; }
        public StateVector.Builder setCovariance(java.util.List<Double> arg0) { throw null; }
        public StateVector.Builder setCovarianceFrame(String arg0) { throw null; }
        public StateVector.Builder setEpoch(java.time.Instant arg0) { throw null; }
        public StateVector.Builder setFrame(String arg0) { throw null; }
        public StateVector.Builder setMuKm3S2(Double arg0) { throw null; }
        public StateVector.Builder setSatelliteId(String arg0) { throw null; }
        public StateVector.Builder setVxKmS(double arg0) { throw null; }
        public StateVector.Builder setVyKmS(double arg0) { throw null; }
        public StateVector.Builder setVzKmS(double arg0) { throw null; }
        public StateVector.Builder setXKm(double arg0) { throw null; }
        public StateVector.Builder setYKm(double arg0) { throw null; }
        public StateVector.Builder setZKm(double arg0) { throw null; }
    }
}
