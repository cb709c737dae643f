package dev.osculant.streams;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;

/** A serde that is nothing like ours: each value is an Avro container file, and there is no registry. */
public final class SelfDescribingSerde implements Serde<GenericRecord> {

    @Override
    public Serializer<GenericRecord> serializer() {
        return (topic, record) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (DataFileWriter<GenericRecord> file = new DataFileWriter<GenericRecord>(
                            new SpecificDatumWriter<>(record.getSchema()))
                    .create(record.getSchema(), bytes)) {
                file.append(record);
            } catch (IOException failure) {
                throw new SerializationException(failure);
            }
            return bytes.toByteArray();
        };
    }

    /** The one-byte value stands for a registry that refuses connections, wrapped as Confluent's serde wraps it. */
    @Override
    public Deserializer<GenericRecord> deserializer() {
        return (topic, value) -> {
            if (value.length == 1) {
                throw new SerializationException("Error retrieving schema", new ConnectException("Connection refused"));
            }
            try (DataFileStream<GenericRecord> file =
                    new DataFileStream<>(new ByteArrayInputStream(value), new GenericDatumReader<>())) {
                return file.next();
            } catch (IOException failure) {
                throw new SerializationException(failure);
            }
        };
    }
}
