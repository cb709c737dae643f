package dev.osculant.wire;

public final class AvroSerde<T extends org.apache.avro.specific.SpecificRecord> implements org.apache.kafka.common.serialization.Serde<T>, org.apache.kafka.common.serialization.Serializer<T>, org.apache.kafka.common.serialization.Deserializer<T> {
    public AvroSerde() { super(); }
    public AvroSerde(Class<T> arg0, java.util.Map<String, String> arg1) { super(); }
    public void close() { throw null; }
    public void configure(java.util.Map<String, ?> arg0, boolean arg1) { throw null; }
    public T deserialize(String arg0, byte[] arg1) { throw null; }
    public T deserialize(String arg0, org.apache.kafka.common.header.Headers arg1, byte[] arg2) { throw null; }
    public org.apache.kafka.common.serialization.Deserializer<T> deserializer() { throw null; }
    public byte[] serialize(String arg0, T arg1) { throw null; }
    public byte[] serialize(String arg0, org.apache.kafka.common.header.Headers arg1, T arg2) { throw null; }
    public org.apache.kafka.common.serialization.Serializer<T> serializer() { throw null; }
}
