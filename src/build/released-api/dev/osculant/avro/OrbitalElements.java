package dev.osculant.avro;

public class OrbitalElements extends GeneratedRecord implements org.apache.avro.specific.SpecificRecord {
    public static final org.apache.avro.Schema SCHEMA$ = null;
    public OrbitalElements() { super(); }
    public OrbitalElements(String arg0, java.time.Instant arg1, Double arg2, Double arg3, Double arg4, Double arg5, Double arg6, Double arg7, String arg8, String arg9, Double arg10, Conic arg11, Boolean arg12, Boolean arg13, Double arg14, Double arg15, Double arg16, Double arg17, Double arg18, Double arg19, Double arg20, Double arg21, Double arg22, Double arg23, Double arg24, Double arg25, Double arg26, Double arg27, Double arg28, Double arg29, Double arg30, Double arg31, Double arg32, Double arg33, Double arg34, Double arg35, Double arg36, Double arg37, java.time.Instant arg38) { super(); }
    public OrbitalElements(String arg0, java.time.Instant arg1, Double arg2, Double arg3, Double arg4, Double arg5, Double arg6, Double arg7, String arg8, String arg9, Double arg10, Conic arg11, Boolean arg12, Boolean arg13, Double arg14, Double arg15, Double arg16, Double arg17, Double arg18, Double arg19, Double arg20, Double arg21, Double arg22, Double arg23, Double arg24, Double arg25, Double arg26, Double arg27, Double arg28, Double arg29, Double arg30, Double arg31, Double arg32, Double arg33, Double arg34, Double arg35, Double arg36, Double arg37, java.time.Instant arg38, Double arg39, Double arg40, Double arg41, Double arg42, Double arg43, Double arg44, Double arg45, Double arg46, java.util.List<Double> arg47, Double arg48, Double arg49, Double arg50, Double arg51, Double arg52, Double arg53, java.util.List<Double> arg54) { super(); }
    public static org.apache.avro.message.BinaryMessageDecoder<OrbitalElements> createDecoder(org.apache.avro.message.SchemaStore arg0) { throw null; }
    public boolean equals(Object arg0) { throw null; }
    public static OrbitalElements fromByteBuffer(java.nio.ByteBuffer arg0) throws java.io.IOException { throw null; }
    public Object get(int arg0) { throw null; }
    public double getAngularMomentumKm2S() { throw null; }
    public Double getApoapsisRadiusKm() { throw null; }
    public double getArgLatitudeDeg() { throw null; }
    public double getArgPeriapsisDeg() { throw null; }
    public Double getBrouwerArgPeriapsisDeg() { throw null; }
    public Double getBrouwerEccentricity() { throw null; }
    public Double getBrouwerInclinationDeg() { throw null; }
    public Double getBrouwerMeanAnomalyDeg() { throw null; }
    public Double getBrouwerRaanDeg() { throw null; }
    public Double getBrouwerSemiMajorAxisKm() { throw null; }
    public String getCenter() { throw null; }
    public boolean getCircular() { throw null; }
    public static org.apache.avro.Schema getClassSchema() { throw null; }
    public Conic getConic() { throw null; }
    public org.apache.avro.Conversion<?> getConversion(int arg0) { throw null; }
    public java.util.List<Double> getCovariance() { throw null; }
    public static org.apache.avro.message.BinaryMessageDecoder<OrbitalElements> getDecoder() { throw null; }
    public Double getEccentricAnomalyDeg() { throw null; }
    public double getEccentricity() { throw null; }
    public static org.apache.avro.message.BinaryMessageEncoder<OrbitalElements> getEncoder() { throw null; }
    public java.time.Instant getEpoch() { throw null; }
    public boolean getEquatorial() { throw null; }
    public java.util.List<Double> getEquinoctialCovariance() { throw null; }
    public double getEquinoctialF() { throw null; }
    public double getEquinoctialG() { throw null; }
    public Double getEquinoctialH() { throw null; }
    public Double getEquinoctialK() { throw null; }
    public double getFlightPathAngleDeg() { throw null; }
    public String getFrame() { throw null; }
    public double getInclinationDeg() { throw null; }
    public double getLongitudeOfPeriapsisDeg() { throw null; }
    public Double getMeanAnomalyDeg() { throw null; }
    public Double getMeanLongitudeDeg() { throw null; }
    public double getMuKm3S2() { throw null; }
    public double getPeriapsisRadiusKm() { throw null; }
    public Double getPeriodS() { throw null; }
    public double getRaanDeg() { throw null; }
    public String getSatelliteId() { throw null; }
    public org.apache.avro.Schema getSchema() { throw null; }
    public double getSemiLatusRectumKm() { throw null; }
    public Double getSemiMajorAxisKm() { throw null; }
    public Double getSigmaArgPeriapsisDeg() { throw null; }
    public Double getSigmaEccentricity() { throw null; }
    public Double getSigmaInclinationDeg() { throw null; }
    public Double getSigmaPeriapsisRadiusKm() { throw null; }
    public Double getSigmaRaanDeg() { throw null; }
    public Double getSigmaSemiMajorAxisKm() { throw null; }
    public Double getSigmaTimeSincePeriapsisS() { throw null; }
    public Double getSigmaTrueAnomalyDeg() { throw null; }
    public org.apache.avro.specific.SpecificData getSpecificData() { throw null; }
    public double getSpecificEnergyKm2S2() { throw null; }
    public java.time.Instant getTimeOfPeriapsis() { throw null; }
    public Double getTimeSincePeriapsisS() { throw null; }
    public double getTrueAnomalyDeg() { throw null; }
    public double getTrueLongitudeDeg() { throw null; }
    public double getVxKmS() { throw null; }
    public double getVyKmS() { throw null; }
    public double getVzKmS() { throw null; }
    public double getXKm() { throw null; }
    public double getYKm() { throw null; }
    public double getZKm() { throw null; }
    public int hashCode() { throw null; }
    public static OrbitalElements.Builder newBuilder() { throw null; }
    public static OrbitalElements.Builder newBuilder(OrbitalElements.Builder arg0) { throw null; }
    public static OrbitalElements.Builder newBuilder(OrbitalElements arg0) { throw null; }
    public void put(int arg0, Object arg1) { throw null; }
    public void readExternal(java.io.ObjectInput arg0) throws java.io.IOException { throw null; }
    public void setAngularMomentumKm2S(double arg0) { throw null; }
    public void setApoapsisRadiusKm(Double arg0) { throw null; }
    public void setArgLatitudeDeg(double arg0) { throw null; }
    public void setArgPeriapsisDeg(double arg0) { throw null; }
    public void setBrouwerArgPeriapsisDeg(Double arg0) { throw null; }
    public void setBrouwerEccentricity(Double arg0) { throw null; }
    public void setBrouwerInclinationDeg(Double arg0) { throw null; }
    public void setBrouwerMeanAnomalyDeg(Double arg0) { throw null; }
    public void setBrouwerRaanDeg(Double arg0) { throw null; }
    public void setBrouwerSemiMajorAxisKm(Double arg0) { throw null; }
    public void setCenter(String arg0) { throw null; }
    public void setCircular(boolean arg0) { throw null; }
    public void setConic(Conic arg0) { throw null; }
    public void setCovariance(java.util.List<Double> arg0) { throw null; }
    public void setEccentricAnomalyDeg(Double arg0) { throw null; }
    public void setEccentricity(double arg0) { throw null; }
    public void setEpoch(java.time.Instant arg0) { throw null; }
    public void setEquatorial(boolean arg0) { throw null; }
    public void setEquinoctialCovariance(java.util.List<Double> arg0) { throw null; }
    public void setEquinoctialF(double arg0) { throw null; }
    public void setEquinoctialG(double arg0) { throw null; }
    public void setEquinoctialH(Double arg0) { throw null; }
    public void setEquinoctialK(Double arg0) { throw null; }
    public void setFlightPathAngleDeg(double arg0) { throw null; }
    public void setFrame(String arg0) { throw null; }
    public void setInclinationDeg(double arg0) { throw null; }
    public void setLongitudeOfPeriapsisDeg(double arg0) { throw null; }
    public void setMeanAnomalyDeg(Double arg0) { throw null; }
    public void setMeanLongitudeDeg(Double arg0) { throw null; }
    public void setMuKm3S2(double arg0) { throw null; }
    public void setPeriapsisRadiusKm(double arg0) { throw null; }
    public void setPeriodS(Double arg0) { throw null; }
    public void setRaanDeg(double arg0) { throw null; }
    public void setSatelliteId(String arg0) { throw null; }
    public void setSemiLatusRectumKm(double arg0) { throw null; }
    public void setSemiMajorAxisKm(Double arg0) { throw null; }
    public void setSigmaArgPeriapsisDeg(Double arg0) { throw null; }
    public void setSigmaEccentricity(Double arg0) { throw null; }
    public void setSigmaInclinationDeg(Double arg0) { throw null; }
    public void setSigmaPeriapsisRadiusKm(Double arg0) { throw null; }
    public void setSigmaRaanDeg(Double arg0) { throw null; }
    public void setSigmaSemiMajorAxisKm(Double arg0) { throw null; }
    public void setSigmaTimeSincePeriapsisS(Double arg0) { throw null; }
    public void setSigmaTrueAnomalyDeg(Double arg0) { throw null; }
    public void setSpecificEnergyKm2S2(double arg0) { throw null; }
    public void setTimeOfPeriapsis(java.time.Instant arg0) { throw null; }
    public void setTimeSincePeriapsisS(Double arg0) { throw null; }
    public void setTrueAnomalyDeg(double arg0) { throw null; }
    public void setTrueLongitudeDeg(double arg0) { throw null; }
    public void setVxKmS(double arg0) { throw null; }
    public void setVyKmS(double arg0) { throw null; }
    public void setVzKmS(double arg0) { throw null; }
    public void setXKm(double arg0) { throw null; }
    public void setYKm(double arg0) { throw null; }
    public void setZKm(double arg0) { throw null; }
    public java.nio.ByteBuffer toByteBuffer() throws java.io.IOException { throw null; }
    public void writeExternal(java.io.ObjectOutput arg0) throws java.io.IOException { throw null; }
    public static class Builder extends org.apache.avro.specific.SpecificRecordBuilderBase<OrbitalElements> implements org.apache.avro.data.RecordBuilder<OrbitalElements> {
        private Builder() { super((org.apache.avro.Schema) null); }
        public OrbitalElements build() { throw null; }
        public OrbitalElements.Builder clearAngularMomentumKm2S() { throw null; }
        public OrbitalElements.Builder clearApoapsisRadiusKm() { throw null; }
        public OrbitalElements.Builder clearArgLatitudeDeg() { throw null; }
        public OrbitalElements.Builder clearArgPeriapsisDeg() { throw null; }
        public OrbitalElements.Builder clearBrouwerArgPeriapsisDeg() { throw null; }
        public OrbitalElements.Builder clearBrouwerEccentricity() { throw null; }
        public OrbitalElements.Builder clearBrouwerInclinationDeg() { throw null; }
        public OrbitalElements.Builder clearBrouwerMeanAnomalyDeg() { throw null; }
        public OrbitalElements.Builder clearBrouwerRaanDeg() { throw null; }
        public OrbitalElements.Builder clearBrouwerSemiMajorAxisKm() { throw null; }
        public OrbitalElements.Builder clearCenter() { throw null; }
        public OrbitalElements.Builder clearCircular() { throw null; }
        public OrbitalElements.Builder clearConic() { throw null; }
        public OrbitalElements.Builder clearCovariance() { throw null; }
        public OrbitalElements.Builder clearEccentricAnomalyDeg() { throw null; }
        public OrbitalElements.Builder clearEccentricity() { throw null; }
        public OrbitalElements.Builder clearEpoch() { throw null; }
        public OrbitalElements.Builder clearEquatorial() { throw null; }
        public OrbitalElements.Builder clearEquinoctialCovariance() { throw null; }
        public OrbitalElements.Builder clearEquinoctialF() { throw null; }
        public OrbitalElements.Builder clearEquinoctialG() { throw null; }
        public OrbitalElements.Builder clearEquinoctialH() { throw null; }
        public OrbitalElements.Builder clearEquinoctialK() { throw null; }
        public OrbitalElements.Builder clearFlightPathAngleDeg() { throw null; }
        public OrbitalElements.Builder clearFrame() { throw null; }
        public OrbitalElements.Builder clearInclinationDeg() { throw null; }
        public OrbitalElements.Builder clearLongitudeOfPeriapsisDeg() { throw null; }
        public OrbitalElements.Builder clearMeanAnomalyDeg() { throw null; }
        public OrbitalElements.Builder clearMeanLongitudeDeg() { throw null; }
        public OrbitalElements.Builder clearMuKm3S2() { throw null; }
        public OrbitalElements.Builder clearPeriapsisRadiusKm() { throw null; }
        public OrbitalElements.Builder clearPeriodS() { throw null; }
        public OrbitalElements.Builder clearRaanDeg() { throw null; }
        public OrbitalElements.Builder clearSatelliteId() { throw null; }
        public OrbitalElements.Builder clearSemiLatusRectumKm() { throw null; }
        public OrbitalElements.Builder clearSemiMajorAxisKm() { throw null; }
        public OrbitalElements.Builder clearSigmaArgPeriapsisDeg() { throw null; }
        public OrbitalElements.Builder clearSigmaEccentricity() { throw null; }
        public OrbitalElements.Builder clearSigmaInclinationDeg() { throw null; }
        public OrbitalElements.Builder clearSigmaPeriapsisRadiusKm() { throw null; }
        public OrbitalElements.Builder clearSigmaRaanDeg() { throw null; }
        public OrbitalElements.Builder clearSigmaSemiMajorAxisKm() { throw null; }
        public OrbitalElements.Builder clearSigmaTimeSincePeriapsisS() { throw null; }
        public OrbitalElements.Builder clearSigmaTrueAnomalyDeg() { throw null; }
        public OrbitalElements.Builder clearSpecificEnergyKm2S2() { throw null; }
        public OrbitalElements.Builder clearTimeOfPeriapsis() { throw null; }
        public OrbitalElements.Builder clearTimeSincePeriapsisS() { throw null; }
        public OrbitalElements.Builder clearTrueAnomalyDeg() { throw null; }
        public OrbitalElements.Builder clearTrueLongitudeDeg() { throw null; }
        public OrbitalElements.Builder clearVxKmS() { throw null; }
        public OrbitalElements.Builder clearVyKmS() { throw null; }
        public OrbitalElements.Builder clearVzKmS() { throw null; }
        public OrbitalElements.Builder clearXKm() { throw null; }
        public OrbitalElements.Builder clearYKm() { throw null; }
        public OrbitalElements.Builder clearZKm() { throw null; }
        public double getAngularMomentumKm2S() { throw null; }
        public Double getApoapsisRadiusKm() { throw null; }
        public double getArgLatitudeDeg() { throw null; }
        public double getArgPeriapsisDeg() { throw null; }
        public Double getBrouwerArgPeriapsisDeg() { throw null; }
        public Double getBrouwerEccentricity() { throw null; }
        public Double getBrouwerInclinationDeg() { throw null; }
        public Double getBrouwerMeanAnomalyDeg() { throw null; }
        public Double getBrouwerRaanDeg() { throw null; }
        public Double getBrouwerSemiMajorAxisKm() { throw null; }
        public String getCenter() { throw null; }
        public boolean getCircular() { throw null; }
        public Conic getConic() { throw null; }
        public java.util.List<Double> getCovariance() { throw null; }
        public Double getEccentricAnomalyDeg() { throw null; }
        public double getEccentricity() { throw null; }
        public java.time.Instant getEpoch() { throw null; }
        public boolean getEquatorial() { throw null; }
        public java.util.List<Double> getEquinoctialCovariance() { throw null; }
        public double getEquinoctialF() { throw null; }
        public double getEquinoctialG() { throw null; }
        public Double getEquinoctialH() { throw null; }
        public Double getEquinoctialK() { throw null; }
        public double getFlightPathAngleDeg() { throw null; }
        public String getFrame() { throw null; }
        public double getInclinationDeg() { throw null; }
        public double getLongitudeOfPeriapsisDeg() { throw null; }
        public Double getMeanAnomalyDeg() { throw null; }
        public Double getMeanLongitudeDeg() { throw null; }
        public double getMuKm3S2() { throw null; }
        public double getPeriapsisRadiusKm() { throw null; }
        public Double getPeriodS() { throw null; }
        public double getRaanDeg() { throw null; }
        public String getSatelliteId() { throw null; }
        public double getSemiLatusRectumKm() { throw null; }
        public Double getSemiMajorAxisKm() { throw null; }
        public Double getSigmaArgPeriapsisDeg() { throw null; }
        public Double getSigmaEccentricity() { throw null; }
        public Double getSigmaInclinationDeg() { throw null; }
        public Double getSigmaPeriapsisRadiusKm() { throw null; }
        public Double getSigmaRaanDeg() { throw null; }
        public Double getSigmaSemiMajorAxisKm() { throw null; }
        public Double getSigmaTimeSincePeriapsisS() { throw null; }
        public Double getSigmaTrueAnomalyDeg() { throw null; }
        public double getSpecificEnergyKm2S2() { throw null; }
        public java.time.Instant getTimeOfPeriapsis() { throw null; }
        public Double getTimeSincePeriapsisS() { throw null; }
        public double getTrueAnomalyDeg() { throw null; }
        public double getTrueLongitudeDeg() { throw null; }
        public double getVxKmS() { throw null; }
        public double getVyKmS() { throw null; }
        public double getVzKmS() { throw null; }
        public double getXKm() { throw null; }
        public double getYKm() { throw null; }
        public double getZKm() { throw null; }
        public boolean hasAngularMomentumKm2S() { throw null; }
        public boolean hasApoapsisRadiusKm() { throw null; }
        public boolean hasArgLatitudeDeg() { throw null; }
        public boolean hasArgPeriapsisDeg() { throw null; }
        public boolean hasBrouwerArgPeriapsisDeg() { throw null; }
        public boolean hasBrouwerEccentricity() { throw null; }
        public boolean hasBrouwerInclinationDeg() { throw null; }
        public boolean hasBrouwerMeanAnomalyDeg() { throw null; }
        public boolean hasBrouwerRaanDeg() { throw null; }
        public boolean hasBrouwerSemiMajorAxisKm() { throw null; }
        public boolean hasCenter() { throw null; }
        public boolean hasCircular() { throw null; }
        public boolean hasConic() { throw null; }
        public boolean hasCovariance() { throw null; }
        public boolean hasEccentricAnomalyDeg() { throw null; }
        public boolean hasEccentricity() { throw null; }
        public boolean hasEpoch() { throw null; }
        public boolean hasEquatorial() { throw null; }
        public boolean hasEquinoctialCovariance() { throw null; }
        public boolean hasEquinoctialF() { throw null; }
        public boolean hasEquinoctialG() { throw null; }
        public boolean hasEquinoctialH() { throw null; }
        public boolean hasEquinoctialK() { throw null; }
        public boolean hasFlightPathAngleDeg() { throw null; }
        public boolean hasFrame() { throw null; }
        public boolean hasInclinationDeg() { throw null; }
        public boolean hasLongitudeOfPeriapsisDeg() { throw null; }
        public boolean hasMeanAnomalyDeg() { throw null; }
        public boolean hasMeanLongitudeDeg() { throw null; }
        public boolean hasMuKm3S2() { throw null; }
        public boolean hasPeriapsisRadiusKm() { throw null; }
        public boolean hasPeriodS() { throw null; }
        public boolean hasRaanDeg() { throw null; }
        public boolean hasSatelliteId() { throw null; }
        public boolean hasSemiLatusRectumKm() { throw null; }
        public boolean hasSemiMajorAxisKm() { throw null; }
        public boolean hasSigmaArgPeriapsisDeg() { throw null; }
        public boolean hasSigmaEccentricity() { throw null; }
        public boolean hasSigmaInclinationDeg() { throw null; }
        public boolean hasSigmaPeriapsisRadiusKm() { throw null; }
        public boolean hasSigmaRaanDeg() { throw null; }
        public boolean hasSigmaSemiMajorAxisKm() { throw null; }
        public boolean hasSigmaTimeSincePeriapsisS() { throw null; }
        public boolean hasSigmaTrueAnomalyDeg() { throw null; }
        public boolean hasSpecificEnergyKm2S2() { throw null; }
        public boolean hasTimeOfPeriapsis() { throw null; }
        public boolean hasTimeSincePeriapsisS() { throw null; }
        public boolean hasTrueAnomalyDeg() { throw null; }
        public boolean hasTrueLongitudeDeg() { throw null; }
        public boolean hasVxKmS() { throw null; }
        public boolean hasVyKmS() { throw null; }
        public boolean hasVzKmS() { throw null; }
        public boolean hasXKm() { throw null; }
        public boolean hasYKm() { throw null; }
        public boolean hasZKm() { throw null; }
        public OrbitalElements.Builder setAngularMomentumKm2S(double arg0) { throw null; }
        public OrbitalElements.Builder setApoapsisRadiusKm(Double arg0) { throw null; }
        public OrbitalElements.Builder setArgLatitudeDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setArgPeriapsisDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setBrouwerArgPeriapsisDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setBrouwerEccentricity(Double arg0) { throw null; }
        public OrbitalElements.Builder setBrouwerInclinationDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setBrouwerMeanAnomalyDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setBrouwerRaanDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setBrouwerSemiMajorAxisKm(Double arg0) { throw null; }
        public OrbitalElements.Builder setCenter(String arg0) { throw null; }
        public OrbitalElements.Builder setCircular(boolean arg0) { throw null; }
        public OrbitalElements.Builder setConic(Conic arg0) { throw null; }
        public OrbitalElements.Builder setCovariance(java.util.List<Double> arg0) { throw null; }
        public OrbitalElements.Builder setEccentricAnomalyDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setEccentricity(double arg0) { throw null; }
        public OrbitalElements.Builder setEpoch(java.time.Instant arg0) { throw null; }
        public OrbitalElements.Builder setEquatorial(boolean arg0) { throw null; }
        public OrbitalElements.Builder setEquinoctialCovariance(java.util.List<Double> arg0) { throw null; }
        public OrbitalElements.Builder setEquinoctialF(double arg0) { throw null; }
        public OrbitalElements.Builder setEquinoctialG(double arg0) { throw null; }
        public OrbitalElements.Builder setEquinoctialH(Double arg0) { throw null; }
        public OrbitalElements.Builder setEquinoctialK(Double arg0) { throw null; }
        public OrbitalElements.Builder setFlightPathAngleDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setFrame(String arg0) { throw null; }
        public OrbitalElements.Builder setInclinationDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setLongitudeOfPeriapsisDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setMeanAnomalyDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setMeanLongitudeDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setMuKm3S2(double arg0) { throw null; }
        public OrbitalElements.Builder setPeriapsisRadiusKm(double arg0) { throw null; }
        public OrbitalElements.Builder setPeriodS(Double arg0) { throw null; }
        public OrbitalElements.Builder setRaanDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setSatelliteId(String arg0) { throw null; }
        public OrbitalElements.Builder setSemiLatusRectumKm(double arg0) { throw null; }
        public OrbitalElements.Builder setSemiMajorAxisKm(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaArgPeriapsisDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaEccentricity(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaInclinationDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaPeriapsisRadiusKm(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaRaanDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaSemiMajorAxisKm(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaTimeSincePeriapsisS(Double arg0) { throw null; }
        public OrbitalElements.Builder setSigmaTrueAnomalyDeg(Double arg0) { throw null; }
        public OrbitalElements.Builder setSpecificEnergyKm2S2(double arg0) { throw null; }
        public OrbitalElements.Builder setTimeOfPeriapsis(java.time.Instant arg0) { throw null; }
        public OrbitalElements.Builder setTimeSincePeriapsisS(Double arg0) { throw null; }
        public OrbitalElements.Builder setTrueAnomalyDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setTrueLongitudeDeg(double arg0) { throw null; }
        public OrbitalElements.Builder setVxKmS(double arg0) { throw null; }
        public OrbitalElements.Builder setVyKmS(double arg0) { throw null; }
        public OrbitalElements.Builder setVzKmS(double arg0) { throw null; }
        public OrbitalElements.Builder setXKm(double arg0) { throw null; }
        public OrbitalElements.Builder setYKm(double arg0) { throw null; }
        public OrbitalElements.Builder setZKm(double arg0) { throw null; }
    }
}
