package dev.osculant.files;

public record ReadOptions(String satellite, String frame, String center, Double muKm3S2, dev.osculant.reference.Units units, dev.osculant.reference.TimeSystem timeScale, dev.osculant.reference.TimeFormat timeFormat, java.nio.charset.Charset encoding, java.util.Map<String, String> columns, ReadOptions.Sampling sampling, dev.osculant.reference.LeapSeconds leapSeconds, Long epochZeroUs) {
    public static final java.util.List<String> COLUMN_FIELDS = null;
    public static final ReadOptions NONE = null;
    public ReadOptions(String arg0, String arg1, String arg2, Double arg3, dev.osculant.reference.Units arg4, dev.osculant.reference.TimeSystem arg5, dev.osculant.reference.TimeFormat arg6, java.nio.charset.Charset arg7, java.util.Map<String, String> arg8, ReadOptions.Sampling arg9, dev.osculant.reference.LeapSeconds arg10) { this((String) null, (String) null, (String) null, (Double) null, (dev.osculant.reference.Units) null, (dev.osculant.reference.TimeSystem) null, (dev.osculant.reference.TimeFormat) null, (java.nio.charset.Charset) null, (java.util.Map) null, (ReadOptions.Sampling) null, (dev.osculant.reference.LeapSeconds) null, (Long) null); }
    public static ReadOptions none(dev.osculant.reference.LeapSeconds arg0) { throw null; }
    public record Sampling(Long startUs, java.time.Duration span, java.time.Duration step) {
        public static final ReadOptions.Sampling AT_EPOCH = null;
    }
}
