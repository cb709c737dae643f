package dev.osculant.records;

/** One record, ready to be written in any form. */
@FunctionalInterface
public interface Fields {

    void writeTo(FieldSink sink);
}
