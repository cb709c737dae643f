package dev.osculant.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.TimeUnit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScales;

/** Orekit's time scales on our leap-second table, and the way between its dates and our microseconds. */
public final class OrekitTime {
    private final List<OffsetModel> offsets;
    private final TimeScales scales;
    private final AbsoluteDate taiOrigin;

    OrekitTime(NavigableMap<LocalDate, Integer> taiMinusUtcS) {
        offsets = taiMinusUtcS.entrySet().stream()
                .map(step -> new OffsetModel(
                        new DateComponents(
                                DateComponents.JAVA_EPOCH, (int) step.getKey().toEpochDay()),
                        step.getValue()))
                .toList();
        scales = TimeScales.of(offsets, (conventions, unused) -> List.of());
        taiOrigin = new AbsoluteDate(DateComponents.JAVA_EPOCH, scales.getTAI());
    }

    public TimeScales scales() {
        return scales;
    }

    List<OffsetModel> offsets() {
        return offsets;
    }

    public AbsoluteDate dateOfTai(long taiUs) {
        return taiOrigin.shiftedBy(new TimeOffset(taiUs, TimeUnit.MICROSECONDS));
    }

    AbsoluteDate dateOfUtc(long utcUs) {
        DateComponents day = new DateComponents(DateComponents.JAVA_EPOCH, (int) Math.floorDiv(utcUs, Epochs.DAY_US));
        TimeOffset ofDay = new TimeOffset(Math.floorMod(utcUs, Epochs.DAY_US), TimeUnit.MICROSECONDS);
        return new AbsoluteDate(day, new TimeComponents(ofDay), scales.getUTC());
    }

    public long taiUs(AbsoluteDate date) {
        return date.accurateDurationFrom(taiOrigin).getRoundedTime(TimeUnit.MICROSECONDS);
    }

    long utcUs(long taiUs) {
        return taiUs + scales.getUTC().offsetFromTAI(dateOfTai(taiUs)).getRoundedTime(TimeUnit.MICROSECONDS);
    }

    long tdbMinusTaiUs(long taiUs) {
        return scales.getTDB().offsetFromTAI(dateOfTai(taiUs)).getRoundedTime(TimeUnit.MICROSECONDS);
    }
}
